#include "widgets/forms/drive_pad.h"

#include "widgets/style/parts.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QToolButton>

namespace lidarscope {
namespace {

struct DriveControl
{
    Motion motion;
    Label name;
    Qt::Key key;
    Qt::ArrowType arrow;
    int row;
    int column;
};

constexpr std::array<DriveControl, 4> driveControls{{
    {Motion::Forward, Label::tr("Forward"), Qt::Key_Up, Qt::UpArrow, 0, 1},
    {Motion::Backward, Label::tr("Backward"), Qt::Key_Down, Qt::DownArrow, 1, 1},
    {Motion::Left, Label::tr("Left"), Qt::Key_Left, Qt::LeftArrow, 1, 0},
    {Motion::Right, Label::tr("Right"), Qt::Key_Right, Qt::RightArrow, 1, 2},
}};

Motion motionOfKey(int key)
{
    const auto found = std::ranges::find(driveControls, key, &DriveControl::key);
    return found == driveControls.end() ? Motion::Stop : found->motion;
}

QString motionName(Motion motion)
{
    const auto found = std::ranges::find(driveControls, motion, &DriveControl::motion);
    return found == driveControls.end() ? DrivePadForm::tr("Stop") : found->name.text();
}

} // namespace

DrivePadForm::DrivePadForm()
    : m_warning(wrappedLabel({}, Tone::Warning)),
      m_arm(new QCheckBox(tr("Arm driving"))),
      m_state(wrappedLabel({}, Tone::Muted))
{
    setFocusPolicy(Qt::StrongFocus);
    auto *arming = new QVBoxLayout;
    arming->addWidget(m_arm);
    arming->addWidget(m_state, 1, Qt::AlignTop);
    auto *controls = new QHBoxLayout;
    controls->addLayout(arming, 1);
    controls->addLayout(makeButtons());
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_warning);
    layout->addLayout(controls);
    layout->addLayout(makePreviews());
    layout->addStretch();

    connect(m_arm, &QCheckBox::clicked, this, &DrivePadForm::requestArming);
    m_repeat.setInterval(DrivePad::repeatInterval);
    connect(&m_repeat, &QTimer::timeout, this, [this] { emit motionRequested(m_held); });
    setArmed(false);
}

DrivePadForm::~DrivePadForm()
{
    stop();
}

QLayout *DrivePadForm::makeButtons()
{
    auto *grid = new QGridLayout;
    grid->setSpacing(3);
    for (const DriveControl &control : driveControls) {
        auto *button = new QToolButton;
        button->setArrowType(control.arrow);
        button->setText(control.name.text());
        button->setToolTip(control.name.text());
        button->setFocusPolicy(Qt::NoFocus);
        button->setMinimumSize(fontMetrics().height() * 3, fontMetrics().height() * 5 / 2);
        connect(button, &QToolButton::pressed, this, [this, motion = control.motion] { hold(motion); });
        connect(button, &QToolButton::released, this, [this, motion = control.motion] { release(motion); });
        grid->addWidget(button, control.row, control.column);
        m_buttons.insert(control.motion, button);
    }
    return grid;
}

QLayout *DrivePadForm::makePreviews()
{
    QFont fixed = fixedFont();
    fixed.setPointSizeF(font().pointSizeF() * 0.85);
    auto *grid = new QGridLayout;
    grid->setColumnStretch(1, 1);
    grid->setVerticalSpacing(3);
    grid->addWidget(headingLabel(tr("What is sent")), 0, 0, 1, 2);
    for (const Motion motion : {Motion::Forward, Motion::Backward, Motion::Left, Motion::Right, Motion::Stop}) {
        QLabel *preview = wrappedLabel();
        preview->setFont(fixed);
        preview->setAutoFillBackground(true);
        const int row = grid->rowCount();
        grid->addWidget(plainLabel(motionName(motion), Tone::Muted), row, 0, Qt::AlignTop);
        grid->addWidget(preview, row, 1);
        m_previews.insert(motion, preview);
    }
    return grid;
}

void DrivePadForm::setPad(const DrivePad &pad)
{
    // Only a change counts, so that a report from before the user disarmed cannot arm it again.
    if (pad.armed != m_pad.armed)
        setArmed(pad.armed);
    m_pad = pad;
    m_warning->setText(pad.warning);
    for (const auto &[motion, preview] : m_previews.asKeyValueRange())
        preview->setText(pad.previews.at(static_cast<std::size_t>(motion)));
}

void DrivePadForm::requestArming(bool armed)
{
    setArmed(armed && m_pad.armed);
    if (armed)
        setFocus();
    emit armRequested(armed);
}

void DrivePadForm::setArmed(bool armed)
{
    stop();
    m_arm->setChecked(armed);
    for (QAbstractButton *button : std::as_const(m_buttons))
        button->setEnabled(armed);
    showHeld();
}

void DrivePadForm::hold(Motion motion)
{
    if (!m_arm->isChecked())
        return;
    setFocus();
    m_held = motion;
    m_repeat.start();
    showHeld();
    emit motionRequested(motion);
}

void DrivePadForm::release(Motion motion)
{
    if (motion != m_held || m_held == Motion::Stop)
        return;
    m_held = Motion::Stop;
    m_repeat.stop();
    showHeld();
    emit motionRequested(Motion::Stop);
}

void DrivePadForm::showHeld()
{
    for (const auto &[motion, button] : m_buttons.asKeyValueRange()) {
        button->setDown(motion == m_held);
        m_previews[motion]->setBackgroundRole(motion == m_held ? QPalette::Highlight : QPalette::Window);
    }
    if (!m_arm->isChecked())
        m_state->setText(tr("Not armed: nothing is sent."));
    else if (m_held != Motion::Stop)
        m_state->setText(tr("Driving: %1. Let go to stop.").arg(motionName(m_held)));
    else
        m_state->setText(hasFocus() ? tr("Hold a button or an arrow key.")
                                    : tr("Hold a button, or click here for the keys."));
}

bool DrivePadForm::event(QEvent *event)
{
    switch (event->type()) {
    case QEvent::FocusOut:
    case QEvent::WindowDeactivate:
    case QEvent::WindowBlocked:
    case QEvent::Hide:
    case QEvent::EnabledChange: stop(); [[fallthrough]];
    case QEvent::FocusIn: showHeld(); break;
    default: break;
    }
    return QWidget::event(event);
}

void DrivePadForm::keyPressEvent(QKeyEvent *event)
{
    const Motion motion = motionOfKey(event->key());
    if (motion == Motion::Stop) {
        stop();
        QWidget::keyPressEvent(event);
    } else if (!event->isAutoRepeat()) {
        // So a key that is still down after a stop does not start the robot again.
        hold(motion);
    }
}

void DrivePadForm::keyReleaseEvent(QKeyEvent *event)
{
    if (!event->isAutoRepeat())
        release(motionOfKey(event->key()));
}

} // namespace lidarscope
