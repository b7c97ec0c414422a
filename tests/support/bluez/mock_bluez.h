#pragma once

#include "protocols/base/result.h"
#include "tests/support/bluez/mock_scanner.h"
#include "tests/support/scratch_folder.h"

#include <QProcess>
#include <QThread>

#include <functional>

namespace lidarscope::testing {

/// All that the mock BlueZ pretends to be true: an adapter, a scanner, a headset and a device with no name.
struct BluetoothWorld
{
    enum class Adapter { On, Off, Missing, Forbidden };

    Adapter adapter = Adapter::On;
    MockScanner scanner;
    /// Properties of the scanner's Device1 beside the usual ones.
    QVariantMap scannerProperties;
    /// What the scanner is called until the first search ends, unless that is empty.
    QString firstName;
    bool acceptsConnections = true;
    /// Of every characteristic.
    QStringList flags{u"read"_s, u"write-without-response"_s};
    bool refusesWrites = false;
    /// The read gets no answer.
    bool dropsLinkAtRead = false;
    bool dropsLinkAfterCredentials = false;

    bool discovering = false;
    bool hasDiscovered = false;
    /// The D-Bus path of the device that is connected.
    QString connected;
};

class BluezService;

/// A private system bus with BlueZ on it, at the address that `leaveSystemBus` has chosen.
///
/// Qt connects to the system bus once, so a process has one of these for all its tests.
class MockBluez
{
public:
    MockBluez();
    Q_DISABLE_COPY_MOVE(MockBluez)
    ~MockBluez();

    /// Fails with a reason to skip, where there is no Linux or no dbus-daemon.
    Status start();
    void reset()
    {
        change([](BluetoothWorld &world) { world = {}; });
    }
    void change(const std::function<void(BluetoothWorld &)> &edit);
    BluetoothWorld world();
    void setServiceRunning(bool running);

private:
    ScratchFolder m_folder;
    QProcess m_daemon;
    /// Qt Bluetooth makes blocking calls, so the answers must come from another thread.
    QThread m_thread;
    std::unique_ptr<BluezService> m_service;
};

} // namespace lidarscope::testing
