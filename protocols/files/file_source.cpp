#include "protocols/files/file_source.h"

#include "protocols/base/files.h"

namespace lidarscope {

FileSource::FileSource(const Source &source, const ViewSet &views) : MeasurementSource(source, views)
{
    connect(&m_turns, &QTimer::timeout, this, &FileSource::turn);
}

void FileSource::start()
{
    Reporter reporter(*this);
    reporter.setClock(steadyNow(), now());
    if (const Status opened = open(); !opened) {
        reporter.fail(opened.error());
        return;
    }
    m_turns.start(0ms);
    reporter.setState(DeviceState::Streaming);
}

void FileSource::readAgain()
{
    // A pipe gives its bytes only once. A file that has gone is reported by `start`.
    if (QFile::exists(source().location) && !isPlainFileOrFolder(source().location))
        return;
    m_turns.stop();
    restart();
    start();
}

void FileSource::turn()
{
    const Result<bool> hasMore = readPiece();
    if (hasMore.value_or(false) && steadyNow() < m_nextAnnouncement)
        return;
    m_nextAnnouncement = steadyNow() + 250ms;
    refresh();
    if (!hasMore.value_or(false))
        m_turns.stop();
    if (hasMore)
        Reporter(*this).setState(*hasMore ? DeviceState::Streaming : DeviceState::Ended);
    else
        Reporter(*this).fail(hasMore.error());
}

} // namespace lidarscope
