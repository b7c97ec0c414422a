#pragma once

#include "protocols/core/device_kind.h"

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

/// Builds an address from a kind, a link and that kind's defaults. It opens no port and sends nothing to a device.
class AddDeviceDialog : public QDialog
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
    void showKind();
    void showLink();
    void listPorts();
    void writeAddress();
    void checkAddress();

    QList<DeviceKind> m_kinds;
    QListWidget *m_kindList;
    QLabel *m_description;
    QFormLayout *m_form;
    QComboBox *m_link;
    QComboBox *m_serialPort;
    QComboBox *m_baudRate;
    QLineEdit *m_host;
    QSpinBox *m_port;
    QList<SettingEditor *> m_options;
    QLineEdit *m_address;
    Notice *m_notice;
    QPushButton *m_connect;
    /// The paths behind the texts of `m_serialPort`, which also hold descriptions.
    QMap<QString, QString> m_pathOfPort;
};

} // namespace lidarscope
