#pragma once

#include "protocols/devices/common/decoder.h"
#include "protocols/devices/multisense/lidar_geometry.h"
#include "protocols/devices/multisense/stereo_geometry.h"
#include "protocols/devices/multisense/unit.h"

namespace lidarscope::multisense {

/// The keys of the findings that a part was started and does not work.
namespace finding {
inline constexpr QLatin1StringView laser{"laser"};
inline constexpr QLatin1StringView cameras{"cameras"};
inline constexpr QLatin1StringView spindle{"spindle"};
} // namespace finding

class MultisenseDecoder : public Decoder
{
    Q_DECLARE_TR_FUNCTIONS(lidarscope::multisense::MultisenseDecoder)

public:
    /// How long a stream may take to start, and may then pause.
    static constexpr auto patience = 3s;

    explicit MultisenseDecoder(MeasurementSource &source);

    /// The connection resets it, and adds what it has written and the unit cannot report.
    Unit &unit() { return m_unit; }
    /// While it is fixed, a message in another dialect is unexpected.
    void fixDialect(bool isFixed) { m_isDialectFixed = isFixed; }
    Instant lastScan() const { return m_lastScan; }
    Instant lastImage() const { return m_lastImage; }
    Instant lastStatus() const { return m_lastStatus; }
    double measuredRpm() const { return m_measuredRpm; }
    /// From the unit's report and the findings about its parts.
    void updateHealth();

protected:
    Fault interpret(const Packet &packet) override;
    void updateReadings() override;

private:
    Dialect dialect() const { return *m_unit.dialect; }
    void takeReply(const MessageView &message);
    void takeStatus(const UnitStatus &report);
    void takeScan(const LidarScan &scan, const Packet &packet);
    void takeMeasurement(const MessageView &message, const Packet &packet);
    void takeCapture(const Capture &capture);
    void takeTwoImages(const TwoImages &images, Topic topic, const Packet &packet);
    void takeSingleImage(const SingleImage &image, const Packet &packet);
    void showDisparity(int width, int height, QByteArray pixels, const Packet &packet,
                       std::optional<qsizetype> pixelsOffset = {});

    bool m_isDialectFixed = false;
    Unit m_unit;
    std::optional<LidarMount> m_calibratedMount;
    ImagePtr m_left;
    /// The frame and the stream that `m_left` came in.
    std::pair<qint64, Topic> m_leftOrigin{};
    std::optional<qint64> m_lastFrameNumber;
    /// The counter and spindle angle of the last scan.
    std::optional<std::pair<quint32, qint32>> m_lastSpindle;
    double m_measuredRpm = 0;
    quint64 m_incompleteMessages = 0;
    Instant m_lastScan;
    Instant m_lastImage;
    Instant m_lastStatus;
    RateMeter m_scanRate;
    RateMeter m_frameRate;
};

} // namespace lidarscope::multisense
