#pragma once

#include "app/workspace/port_detection.h"
#include "protocols/devices/common/device_kind.h"
#include "widgets/style/tab_order.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QListWidget;
class QSpinBox;

namespace lidarscope {

class Notice;
class ServiceBrowser;
class SettingEditor;

/// Builds an address from a kind, a link and that kind's defaults. Only its Detect button opens a port.
class AddDeviceDialog : public TabbedInOrder<QDialog>
{
    Q_OBJECT

public:
    /// With a `browser`, it also lists the devices that announce themselves.
    AddDeviceDialog(ServiceBrowser *browser, QWidget *parent);

signals:
    void sourceChosen(const lidarscope::Source &source);

private:
    const DeviceKind &kind() const;
    Transport transport() const;
    void layOut(ServiceBrowser *browser);
    void showSource(const Source &source);
    /// Leaves the address as it is.
    void fillForm(const Source &source);
    void showKind();
    void showLink();
    void listPorts();
    QString chosenPort() const;
    void detect();
    void showDetected(const Result<Source> &found);
    void writeAddress();
    void checkAddress();

    QList<DeviceKind> m_kinds;
    QListWidget *m_kindList;
    QLabel *m_description;
    QFormLayout *m_form;
    QComboBox *m_link;
    QComboBox *m_serialPort;
    QWidget *m_serialRow;
    QPushButton *m_detect;
    QComboBox *m_baudRate;
    QLineEdit *m_host;
    QSpinBox *m_port;
    QList<SettingEditor *> m_options;
    QLineEdit *m_address;
    Notice *m_notice;
    QPushButton *m_connect;
    /// The paths behind the texts of `m_serialPort`, which also hold descriptions.
    QMap<QString, QString> m_pathOfPort;
    /// Null unless a search is running.
    std::unique_ptr<PortDetection> m_detection;
    bool m_isFillingForm = false;
};

} // namespace lidarscope
