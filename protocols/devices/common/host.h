#pragma once

#include "protocols/model/source.h"

#include <optional>

namespace lidarscope {

/// What this computer can tell one adapter beyond its links. The base class knows nothing.
class Host
{
public:
    Host() = default;
    virtual ~Host() = default;
    Q_DISABLE_COPY_MOVE(Host)

    /// The device has answered at this source.
    virtual void noteConnection(const Source &) {}
    virtual void noteDisappearance() {}
    /// The user connects anew, perhaps to another device.
    virtual void forgetDevice() {}
    /// Where the device that last answered at `source` is now, or why nothing should be opened.
    virtual Result<Source> locate(const Source &source) { return source; }

    /// `silence`, with a better cause and remedy if this computer's own set-up explains it.
    virtual Error explainSilence(const Source &, const Error &silence) const { return silence; }
    /// The name of the kind of device, other than that of the source, that sends such reads. Empty if none does.
    virtual QString otherSenderOf(const QList<QByteArray> &, const Source &) const { return {}; }
};

} // namespace lidarscope
