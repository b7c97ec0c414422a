#pragma once

#include <QByteArrayList>
#include <QList>
#include <QString>

namespace lidarscope::testing {

/// The WiFi side of a Feima scanner, written from the vendor's examples. It shares no code with the product.
/// A join moves on by one state each time the status is read.
struct MockScanner
{
    struct AccessPoint
    {
        QByteArray ssid;
        QByteArray password;
        /// What its DHCP server hands out, if anything.
        QByteArray lease;
        int frequency = 2437;
        int signal = -50;
        bool hidden = false;
    };

    struct Write
    {
        QString characteristic;
        QByteArray value;
        bool withResponse = false;
    };

    MockScanner();
    /// Puts it on the access point at `index`, as the saved network 0.
    void startOn(int index);
    void write(const Write &request);
    QByteArray read(const QString &characteristic);
    QByteArrayList valuesWrittenTo(const QString &characteristic) const;

    QString serial;
    QList<AccessPoint> accessPoints;
    /// Credentials that go anywhere else are ignored.
    QString takesCredentialsAt;
    bool obeysControl = true;
    /// For tests whose time-out leaves room for one read of the status only.
    bool joinsAtOnce = false;
    /// Each is the index of an access point, or -1 once it has been removed.
    QList<int> saved;
    int current = -1;
    bool hasScanned = false;
    /// The last one stays.
    QByteArrayList statuses;
    QList<Write> writes;

private:
    void join(const QByteArray &ssid, const QByteArray &password);
    void select(int id);
    QByteArray status(int id, const QByteArray &state, bool withAddress) const;
    QByteArray scanTable() const;
    QByteArray savedTable() const;
};

} // namespace lidarscope::testing
