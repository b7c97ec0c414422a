#pragma once

#include "protocols/model/device_status.h"
#include "widgets/colours/colours.h"

#include <QIcon>
#include <QWidget>

namespace lidarscope {

/// One of resources/icons, by its name. It takes its colour from the theme whenever it is painted.
QIcon icon(const char *name, Tone tone = Tone::Text);
QIcon applicationIcon();

/// A colour never stands alone: each has a shape of its own beside it.
struct StatusIcon
{
    const char *iconName;
    Tone tone;

    QIcon toIcon() const { return icon(iconName, tone); }
};
StatusIcon statusIconFor(Severity severity);
StatusIcon statusIconFor(DeviceState state);
inline constexpr StatusIcon successIcon{"good", Tone::Good};

/// Shows an icon. The pixmap of a QLabel would follow neither the theme nor the screen's scale.
class IconLabel : public QWidget
{
    Q_OBJECT

public:
    explicit IconLabel(int side, QIcon icon = {});

    void setIcon(const QIcon &icon);

protected:
    void paintEvent(QPaintEvent *) override;

private:
    QIcon m_icon;
};

} // namespace lidarscope
