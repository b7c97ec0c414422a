#pragma once

#include "protocols/core/device_kind.h"

#include <random>

namespace lidarscope {

/// The faults that an emulator was asked to show, and the damage that every kind of line can do.
class Faults
{
public:
    /// Those that every emulator has.
    static QList<NamedFault> common();

    explicit Faults(QStringList names) : m_names(std::move(names)) {}

    bool has(QLatin1StringView name) const { return m_names.contains(name); }
    /// For faults that strike once, or that a reset cures. Returns whether it was there.
    bool take(QLatin1StringView name) { return m_names.removeAll(name) > 0; }
    void add(const QString &name) { m_names.append(name); }

    /// `bytes` as they arrive. Every tenth transmission is damaged in the ways that were asked for.
    QByteArray damage(QByteArray bytes);
    QByteArray randomBytes(qsizetype count);

private:
    QStringList m_names;
    quint64 m_transmissions = 0;
    std::minstd_rand m_random;
};

} // namespace lidarscope
