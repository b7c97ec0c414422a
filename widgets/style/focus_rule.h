#pragma once

#include <QWidget>

namespace lidarscope {

/// A line that shows when the canvas below it has the keyboard. A frame could not lie over Qt 3D's window.
class FocusRule : public QWidget
{
    Q_OBJECT

public:
    /// `canvas` is the widget or window that gets the keys.
    explicit FocusRule(QObject &canvas);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void paintEvent(QPaintEvent *) override;

private:
    bool m_canvasHasFocus = false;
};

} // namespace lidarscope
