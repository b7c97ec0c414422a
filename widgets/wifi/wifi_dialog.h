#pragma once

#include "protocols/model/wifi_setup.h"
#include "widgets/style/tab_order.h"

#include <QDialog>

class QLabel;
class QStackedWidget;

namespace lidarscope {

class Inspector;
class JoinedPage;
class NetworkPage;
class Notice;
class ScannerPage;

/// Leads from a scanner in Bluetooth range to its address on a WiFi network.
class WifiDialog : public TabbedInOrder<QDialog>
{
    Q_OBJECT

public:
    WifiDialog(std::unique_ptr<WifiSetup> setup, QWidget *parent);

signals:
    void addressChosen(const QString &address);

private:
    /// In the order of the pages.
    enum class Step : quint8 { Scanner, Network, Joined };
    /// The user can go on while the dialog is looking around, which ends that. Work has to be waited for.
    enum class Activity : quint8 { Idle, Looking, Working };
    using Operation = std::function<void(Completion)>;

    QLayout *makeHeader();
    QLayout *makeButtons();
    void connectPages();
    void showTraffic(bool shown);
    Step step() const;
    void goTo(Step step);
    void refresh();

    /// Ends what is running and starts `operation`. Its result is shown, and then goes to `done`.
    void start(Activity activity, const QString &busyText, const Operation &operation,
               const Completion &done = {});
    void stop();
    void goOn();
    void goBack();
    void search();
    void connectToScanner();
    void lookAround();
    void join(WifiSetup::Route route);
    void select(const SavedNetwork &network);
    void forget(const SavedNetwork &network);
    void save();
    void finishJoining(const Outcome &outcome);
    void openDevice();

    std::unique_ptr<WifiSetup> m_setup;
    QString m_scannerName;
    Activity m_activity = Activity::Idle;
    /// Rises with every operation, which tells the result of a cancelled one from that of the present one.
    quint64 m_generation = 0;
    bool m_offersRetry = false;

    QList<QLabel *> m_stepLabels;
    QLabel *m_status;
    QStackedWidget *m_pages;
    ScannerPage *m_scanners;
    NetworkPage *m_networks;
    JoinedPage *m_joined;
    Notice *m_notice;
    Inspector *m_inspector;
    QPushButton *m_stop;
    QPushButton *m_retry;
    QPushButton *m_reconnect;
    QPushButton *m_openNow;
    QPushButton *m_back;
    QPushButton *m_next;
};

} // namespace lidarscope
