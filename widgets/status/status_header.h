#pragma once

#include "widgets/style/parts.h"

namespace lidarscope {

/// The strip that keeps a device's identity, state, health, rates and error counts in sight.
class StatusHeader : public QWidget
{
    Q_OBJECT

public:
    StatusHeader();

    /// `name` is the kind of device or the file, and `address` where it is.
    void present(const QString &name, const QString &address, const DeviceStatus &status, bool isLive);
    void addButton(QWidget *button);

private:
    class Tile;
    Tile *tile(const QString &key, QBoxLayout *place);

    ElidedLabel *m_title = new ElidedLabel;
    ElidedLabel *m_address = new ElidedLabel(Tone::Muted);
    QHBoxLayout *m_row = new QHBoxLayout(this);
    QHBoxLayout *m_leading = new QHBoxLayout;
    QHBoxLayout *m_rates = new QHBoxLayout;
    QHBoxLayout *m_errors = new QHBoxLayout;
    QHBoxLayout *m_buttons = new QHBoxLayout;
    QMap<QString, Tile *> m_tiles;
};

} // namespace lidarscope
