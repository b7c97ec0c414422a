#include "widgets/replay/replay_bar.h"

#include "widgets/style/commands.h"
#include "widgets/style/parts.h"

#include <QComboBox>
#include <QMouseEvent>
#include <QProgressBar>
#include <QPushButton>
#include <QSlider>
#include <QStyle>
#include <QToolBar>

namespace lidarscope {
namespace {

constexpr int timelineSteps = 10'000;

/// Goes to where it is clicked, as a timeline should, and can be dragged on from there.
class TimelineSlider : public QSlider
{
public:
    TimelineSlider() : QSlider(Qt::Horizontal) {}

protected:
    void mousePressEvent(QMouseEvent *event) override
    {
        const int handle = style()->pixelMetric(QStyle::PM_SliderLength, nullptr, this);
        if (event->button() == Qt::LeftButton)
            setValue(QStyle::sliderValueFromPosition(minimum(), maximum(), event->pos().x() - handle / 2,
                                                     width() - handle));
        QSlider::mousePressEvent(event);
    }
};

} // namespace

ReplayBar::ReplayBar()
    : m_timeline(new TimelineSlider),
      m_time(plainLabel()),
      m_progress(new QProgressBar),
      m_controls(makeControls()),
      m_opening(makeOpening())
{
    setObjectName(u"replay"_s);
    QVBoxLayout *column = tightColumn(this);
    column->addWidget(m_controls);
    column->addWidget(m_opening);
    hide();
}

QWidget *ReplayBar::makeControls()
{
    QToolBar *bar = viewToolBar();
    const auto add = [bar](const char *name, const QString &text, Qt::Key key, const QString &tip) {
        QAction *action = bar->addAction(icon(name), text, Qt::CTRL | key);
        explain(*action, tip);
        action->setObjectName(u"replay."_s + QLatin1StringView(name));
        return action;
    };
    m_play = add("play", tr("Play"), Qt::Key_P, tr("Play or pause the recording"));
    connect(m_play, &QAction::triggered, this, [this] { emit playingChosen(!m_state.isPlaying); });
    QAction *step = add("step", tr("Step"), Qt::Key_Period, tr("Go on to the next scan, cloud or image"));
    connect(step, &QAction::triggered, this, &ReplayBar::stepRequested);
    QAction *loop = add("loop", tr("Loop"), Qt::Key_L, tr("Start again at the end"));
    loop->setCheckable(true);
    connect(loop, &QAction::toggled, this, &ReplayBar::loopingChosen);

    m_timeline->setObjectName(u"replay.timeline"_s);
    m_timeline->setAccessibleName(tr("Position"));
    m_timeline->setRange(0, timelineSteps);
    m_timeline->setSingleStep(timelineSteps / 100);
    m_timeline->setPageStep(timelineSteps / 10);
    connect(m_timeline, &QSlider::valueChanged, this,
            [this](int value) { emit seekRequested(positionAt(value)); });
    bar->addWidget(m_timeline);
    m_time->setObjectName(u"replay.time"_s);
    m_time->setContentsMargins(8, 0, 8, 0);
    bar->addWidget(m_time);

    auto *speeds = new QComboBox;
    speeds->setObjectName(u"replay.speed"_s);
    speeds->setAccessibleName(tr("Speed"));
    speeds->setToolTip(speeds->accessibleName());
    for (const double speed : {0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 10.0, 100.0})
        speeds->addItem(tr("%L1×").arg(speed), speed);
    speeds->setCurrentIndex(speeds->findData(1.0));
    connect(speeds, &QComboBox::currentIndexChanged, this,
            [this, speeds] { emit speedChosen(speeds->currentData().toDouble()); });
    bar->addWidget(speeds);
    return bar;
}

QWidget *ReplayBar::makeOpening()
{
    auto *opening = new QWidget;
    auto *cancel = new QPushButton(tr("Cancel"));
    cancel->setObjectName(u"replay.cancel"_s);
    connect(cancel, &QPushButton::clicked, this, &ReplayBar::cancelRequested);
    m_progress->setObjectName(u"replay.progress"_s);
    auto *row = new QHBoxLayout(opening);
    row->addWidget(plainLabel(tr("Opening the recording")));
    row->addWidget(m_progress, 1);
    row->addWidget(cancel);
    return opening;
}

std::chrono::microseconds ReplayBar::positionAt(int sliderValue) const
{
    return std::chrono::round<std::chrono::microseconds>(m_state.duration * (sliderValue / double{timelineSteps}));
}

void ReplayBar::present(const ReplayState &state)
{
    if (state.isPlaying != m_state.isPlaying || isHidden()) {
        m_play->setIcon(icon(state.isPlaying ? "pause" : "play"));
        m_play->setText(state.isPlaying ? tr("Pause") : tr("Play"));
    }
    m_state = state;
    m_opening->setVisible(state.indexedPercent.has_value());
    m_controls->setVisible(!state.indexedPercent);
    m_progress->setValue(state.indexedPercent.value_or(0));
    m_time->setText(u"%1 / %2"_s.arg(clockText(state.position), clockText(state.duration)));
    if (!m_timeline->isSliderDown()) {
        const QSignalBlocker blocker(m_timeline);
        const std::chrono::duration<double> duration = std::max(state.duration, 1us);
        m_timeline->setValue(qRound(timelineSteps * (state.position / duration)));
    }
    show();
}

} // namespace lidarscope
