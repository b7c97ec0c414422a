#pragma once

#include <QWidget>

class QLabel;
class QPushButton;

namespace lidarscope {

/// The last step: where the scanner is now.
class JoinedPage : public QWidget
{
    Q_OBJECT

public:
    JoinedPage();

    void present(const QString &ssid, const QString &address, bool canSave);

signals:
    void saveWanted();

private:
    QLabel *m_title;
    QLabel *m_address;
    QPushButton *m_save;
};

} // namespace lidarscope
