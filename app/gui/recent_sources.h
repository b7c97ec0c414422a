#pragma once

#include "protocols/model/source.h"

#include <QSettings>

namespace lidarscope {

/// The devices and files that were last opened, newest first, as addresses under `recent/sources`.
class RecentSources : public QObject
{
    Q_OBJECT

public:
    explicit RecentSources(QSettings &settings) : m_settings(&settings) {}

    /// Leaves out what this version cannot read, and keeps it stored.
    QList<Source> sources() const;
    void remember(Source source);
    void clear();

signals:
    void changed();

private:
    QSettings *m_settings;
};

} // namespace lidarscope
