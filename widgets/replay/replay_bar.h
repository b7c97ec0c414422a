#pragma once

#include "protocols/model/replay_state.h"

#include <QWidget>

class QAction;
class QLabel;
class QProgressBar;
class QSlider;

namespace lidarscope {

/// The controls of a replay, or the progress of opening one. It is hidden until it is given a state.
class ReplayBar : public QWidget
{
    Q_OBJECT

public:
    ReplayBar();

    void present(const ReplayState &state);

signals:
    void playingChosen(bool playing);
    void stepRequested();
    void speedChosen(double speed);
    void loopingChosen(bool loops);
    void seekRequested(std::chrono::microseconds position);
    void cancelRequested();

private:
    QWidget *makeControls();
    QWidget *makeOpening();
    std::chrono::microseconds positionAt(int sliderValue) const;

    ReplayState m_state;
    QAction *m_play = nullptr;
    QSlider *m_timeline;
    QLabel *m_time;
    QProgressBar *m_progress;
    QWidget *m_controls;
    QWidget *m_opening;
};

} // namespace lidarscope
