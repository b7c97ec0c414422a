#pragma once

#include "protocols/model/reporter.h"

#include <QTimer>

namespace lidarscope {

/// A file with no timeline. It is read through once, a piece at each turn of the event loop.
class FileSource : public MeasurementSource
{
public:
    FileSource(const Source &source, const ViewSet &views);

    void start() override;
    void readAgain() override;

protected:
    /// Begins at the start of the file.
    virtual Status open() = 0;
    /// Returns whether there is more.
    virtual Result<bool> readPiece() = 0;
    /// Before each announcement.
    virtual void refresh() {}

private:
    void turn();

    QTimer m_turns;
    Instant m_nextAnnouncement;
};

} // namespace lidarscope
