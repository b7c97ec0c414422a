#pragma once

#include "protocols/model/controls.h"

#include <QTimer>
#include <QWidget>

class QAbstractButton;
class QCheckBox;
class QLabel;

namespace lidarscope {

/// Drives a robot for as long as a button or an arrow key is held. Whatever could hide a release is a stop.
class DrivePadForm : public QWidget
{
    Q_OBJECT

public:
    DrivePadForm();
    ~DrivePadForm() override;

    void setPad(const DrivePad &pad);

signals:
    /// The switch shows it once `setPad` confirms it.
    void armRequested(bool armed);
    /// Repeated every `DrivePad::repeatInterval` until Stop.
    void motionRequested(lidarscope::Motion motion);

protected:
    bool event(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void keyReleaseEvent(QKeyEvent *event) override;

private:
    QLayout *makeButtons();
    QLayout *makePreviews();
    void requestArming(bool armed);
    void setArmed(bool armed);
    void hold(Motion motion);
    void release(Motion motion);
    void stop() { release(m_held); }
    void showHeld();

    QLabel *m_warning;
    QCheckBox *m_arm;
    QLabel *m_state;
    QMap<Motion, QAbstractButton *> m_buttons;
    QMap<Motion, QLabel *> m_previews;
    DrivePad m_pad;
    Motion m_held = Motion::Stop;
    QTimer m_repeat;
};

} // namespace lidarscope
