#include "app/gui/recent_sources.h"

#include "protocols/devices/address.h"

#include <QFileInfo>

namespace lidarscope {
namespace {

constexpr auto recentKey = "recent/sources"_L1;
constexpr qsizetype mostRecent = 10;

} // namespace

QList<Source> RecentSources::sources() const
{
    QList<Source> readable;
    for (const QString &address : m_settings->value(recentKey).toStringList().mid(0, mostRecent)) {
        if (const auto source = parseSource(address); source && !address.isEmpty())
            readable += *source;
    }
    return readable;
}

void RecentSources::remember(Source source)
{
    if (source.transport == Transport::Demo)
        return;
    if (!source.isLive())
        source.location = QFileInfo(source.location).absoluteFilePath();
    QStringList addresses = m_settings->value(recentKey).toStringList();
    addresses.removeAll(formatSource(source));
    addresses.prepend(formatSource(source));
    m_settings->setValue(recentKey, addresses.mid(0, mostRecent));
    emit changed();
}

void RecentSources::clear()
{
    m_settings->remove(recentKey);
    emit changed();
}

} // namespace lidarscope
