#pragma once

#include "protocols/files/player.h"

namespace lidarscope {

/// One line of a CARMEN log, or one file of a KITTI folder.
struct LoggedScan
{
    /// Only from a planar scanner.
    std::optional<Scan2D> fan;
    /// In the sensor's frame, with its pose.
    CloudFrame cloud;
};

/// A file of scans and poses that no device's protocol stands between.
struct ScanLog
{
    QString format;
    ViewSet views;
    /// Seconds on the log's own clock, for each scan. Never empty.
    std::vector<double> times;
    std::function<Result<LoggedScan>(std::size_t index)> read;
};

class LogPlayer : public Player
{
public:
    LogPlayer(const Source &source, ScanLog log);

    int percentRead() const override { return static_cast<int>(100 * m_next / m_positions.size()); }

protected:
    Position finishIndex() override { return m_positions.back(); }
    void rewindTo(Position position) override;
    bool atEnd() const override { return m_next == m_positions.size(); }
    Position position() const override { return m_next == 0 ? Position() : m_positions[m_next - 1]; }
    Position nextPosition() const override { return m_positions.at(m_next); }
    Status advance() override;

private:
    ScanLog m_log;
    /// They never go back, though a log's times may.
    std::vector<Position> m_positions;
    std::size_t m_next = 0;
};

} // namespace lidarscope
