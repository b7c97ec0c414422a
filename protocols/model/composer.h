#pragma once

#include "protocols/model/controls.h"
#include "protocols/wire/framer.h"

namespace lidarscope {

/// One packet that can be put together from its fields.
struct PacketForm
{
    QString name;
    QList<Setting> fields;
    /// Takes accepted values, and fills in the length and the checksum.
    std::function<QByteArray(const Values &)> build;
    quint8 channel = 0;
};

/// What the user may type and send to one device, in the state that it is in.
struct Composer
{
    QList<PacketForm> forms;
    std::function<Framers(quint8 channel)> framersOf;
    /// Judges any bytes, built or typed. Fails if they must never be sent. Otherwise it gives the warning to
    /// agree to first, which is empty only for bytes that are known to be harmless.
    std::function<Result<QString>(quint8 channel, const QByteArray &bytes)> review;
};

/// A whole number from 0 to `maximum`.
Setting numberField(const QString &key, const QString &label, double maximum, qint64 initial = 0);
QString unknownEffectWarning();

/// The packets in `bytes`, which are all that there is.
QList<Packet> packetsIn(const QByteArray &bytes, const Framers &framers, Direction direction);
/// The warnings of all the packets that `bytes` would be to the device. `warningOf` sees only valid ones.
QString warningsIn(const QByteArray &bytes, const Framers &framers,
                   const std::function<QString(const Packet &)> &warningOf);

} // namespace lidarscope
