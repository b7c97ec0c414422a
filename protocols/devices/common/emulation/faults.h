#pragma once

#include "protocols/devices/common/device_kind.h"

#include <QDeadlineTimer>

#include <random>

namespace lidarscope {

/// The faults that an emulator was asked to show, and the damage that every kind of line can do.
class Faults
{
public:
    /// Those that every emulator has.
    static QList<NamedFault> common();
    /// Those that every emulator with a serial port has on a pseudo-terminal.
    static QList<NamedFault> serial();

    explicit Faults(QStringList names) : m_names(std::move(names)) {}

    bool has(QLatin1StringView name) const { return m_names.contains(name); }
    /// For faults that strike once, or that a reset cures. Returns whether it was there.
    bool take(QLatin1StringView name) { return m_names.removeAll(name) > 0; }
    void add(const QString &name) { m_names.append(name); }

    /// Whether a measurement that is due now stays unsent.
    bool withholdsMeasurement();
    /// A measurement as it arrives. Every tenth is damaged in the ways that were asked for.
    QByteArray damage(QByteArray bytes);
    /// Anything that the device sends, as it arrives.
    QByteArray garble(const QByteArray &bytes) { return has("garbage"_L1) ? randomBytes(bytes.size()) : bytes; }
    QByteArray randomBytes(qsizetype count);

private:
    QStringList m_names;
    quint64 m_transmissions = 0;
    std::optional<QDeadlineTimer> m_warmUp;
    std::minstd_rand m_random;
};

} // namespace lidarscope
