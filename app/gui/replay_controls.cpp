#include "app/gui/replay_controls.h"

#include "app/workspace/session.h"
#include "protocols/files/player.h"
#include "widgets/replay/replay_bar.h"

namespace lidarscope {

QWidget *makeReplayBar(Session &session)
{
    auto *bar = new ReplayBar;
    const auto forward = [&]<typename... Arguments>(void (ReplayBar::*signal)(Arguments...),
                                                    void (Player::*slot)(Arguments...)) {
        QObject::connect(bar, signal, &session, [&session, slot](Arguments... arguments) {
            session.tellPlayer([=](Player &player) { (player.*slot)(arguments...); });
        });
    };
    forward(&ReplayBar::playingChosen, &Player::setPlaying);
    forward(&ReplayBar::stepRequested, &Player::step);
    forward(&ReplayBar::speedChosen, &Player::setSpeed);
    forward(&ReplayBar::loopingChosen, &Player::setLooping);
    forward(&ReplayBar::seekRequested, &Player::seek);
    forward(&ReplayBar::cancelRequested, &Player::cancelIndexing);
    QObject::connect(&session, &Session::updated, bar, [bar](const SessionUpdate &update) {
        if (update.replay)
            bar->present(*update.replay);
    });
    return bar;
}

} // namespace lidarscope
