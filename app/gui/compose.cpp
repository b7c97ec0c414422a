#include "app/gui/compose.h"

#include "app/workspace/session.h"
#include "protocols/devices/kinds.h"
#include "widgets/inspector/hex_dialog.h"

namespace lidarscope {
namespace {

HexDialog::Send senderFor(Session &session, const DeviceKind &kind)
{
    return [&session, makeComposer = kind.makeComposer](quint8 channel, const QByteArray &bytes,
                                                        const Completion &done) {
        const Completion report = [&session, done](const Result<Outcome> &result) {
            QMetaObject::invokeMethod(&session, [done, result] { done(result); });
        };
        session.tellAdapter([=](Adapter &adapter) {
            // Another unit may have taken the device's place since the dialog was opened.
            if (const auto verdict = makeComposer(adapter.status()).review(channel, bytes); !verdict)
                report(failure(verdict.error()));
            else
                adapter.sendRaw(channel, bytes, report);
        });
    };
}

} // namespace

void openHexDialog(QWidget *parent, Session &session, const SourceState &state)
{
    const auto kind = findKind(state.source.kind);
    if (!kind || !kind->makeComposer)
        return;
    const bool canSend = state.source.isLive() && state.status.isConnected();
    auto *dialog = new HexDialog(kind->makeComposer(state.status), state.status.channels,
                                 canSend ? senderFor(session, *kind) : nullptr, parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->show();
}

} // namespace lidarscope
