#include "protocols/files/player.h"

#include "protocols/base/logging.h"

#include <QDeadlineTimer>

namespace lidarscope {

namespace {

constexpr auto longestTurn = 20ms;

} // namespace

Player::Player(const Source &source, const ViewSet &views) : MeasurementSource(source, views)
{
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &Player::turn);
    const auto noteMeasurement = [this] { m_hasMeasured = true; };
    connect(this, &Player::scanReady, this, noteMeasurement);
    connect(this, &Player::cloudReady, this, noteMeasurement);
    connect(this, &Player::imageReady, this, noteMeasurement);
}

void Player::start()
{
    Reporter(*this).setState(DeviceState::Streaming);
    schedule();
}

void Player::pace()
{
    m_isPaced = true;
    m_replay.indexedPercent = 0;
    emit replayChanged();
}

void Player::cancelIndexing()
{
    if (!m_replay.indexedPercent)
        return;
    m_replay.isPlaying = false;
    finishIndexing();
    schedule();
}

void Player::setPlaying(bool playing)
{
    m_replay.isPlaying = playing;
    if (playing && status().state != DeviceState::Streaming)
        seek({});
    schedule();
}

void Player::step()
{
    m_replay.isPlaying = false;
    if (!m_goal && status().state == DeviceState::Streaming && !m_replay.indexedPercent) {
        m_goal = m_replay.position + 1s;
        m_isStepping = true;
        m_hasMeasured = false;
    }
    schedule();
}

void Player::setSpeed(double speed)
{
    constexpr double widestFactor = 1000;
    m_replay.speed = std::clamp(speed, 1 / widestFactor, widestFactor);
    emit replayChanged();
}

void Player::setLooping(bool loops)
{
    m_replay.loops = loops;
    emit replayChanged();
}

void Player::seek(Position position)
{
    // Enough is decoded before the position for a whole sweep, and the poses that place it, to be on show there.
    constexpr auto runUp = 500ms;
    if (!m_isPaced || m_replay.indexedPercent)
        return;
    m_replay.position = std::clamp(position, Position(), m_replay.duration);
    qCDebug(fileLog) << "Seeking to" << toSeconds(m_replay.position) << "s";
    m_goal = m_replay.position;
    m_isStepping = false;
    restart();
    rewindTo(m_replay.position - runUp);
    start();
}

void Player::schedule()
{
    m_sinceTurn.start();
    m_timer.start(0ms);
    emit replayChanged();
}

void Player::turn()
{
    if (status().state != DeviceState::Streaming)
        return;
    if (m_replay.indexedPercent)
        index();
    else
        play();
    emit replayChanged();
}

void Player::index()
{
    bool hasMore = true;
    for (const QDeadlineTimer deadline(longestTurn); hasMore && !deadline.hasExpired();)
        hasMore = extendIndex();
    m_replay.indexedPercent = percentRead();
    if (!hasMore)
        finishIndexing();
    schedule();
}

void Player::finishIndexing()
{
    m_replay.indexedPercent.reset();
    m_replay.duration = finishIndex();
}

void Player::play()
{
    const std::chrono::duration<double, std::nano> elapsed(static_cast<double>(m_sinceTurn.nsecsElapsed()));
    m_sinceTurn.start();
    if (!m_goal && !m_replay.isPlaying)
        return;
    const Position due = m_replay.position + std::chrono::round<Position>(elapsed * m_replay.speed);
    const Position goal = m_isPaced ? m_goal.value_or(due) : Position::max();
    const Result<bool> hasArrived = playUpTo(goal);
    if (!hasArrived) {
        m_replay.isPlaying = false;
        Reporter(*this).fail(hasArrived.error());
        return;
    }
    // Where decoding cannot keep up, the play slows down rather than piles up a debt.
    m_replay.position = *hasArrived ? goal : std::max(m_replay.position, position());
    m_replay.duration = std::max(m_replay.duration, m_replay.position);
    const bool hasReachedGoal = m_goal && (*hasArrived || (m_isStepping && m_hasMeasured));
    if (hasReachedGoal) {
        m_goal.reset();
        m_isStepping = false;
    }
    if (isOver()) {
        end();
        return;
    }
    if (hasReachedGoal || steadyNow() >= m_nextAnnouncement) {
        m_nextAnnouncement = steadyNow() + 250ms;
        refresh();
        announce();
    }
    m_timer.start(*hasArrived ? 10ms : 0ms);
}

/// Returns whether what comes next lies beyond `goal`.
Result<bool> Player::playUpTo(Position goal)
{
    const QDeadlineTimer deadline(longestTurn);
    while (!isOver() && !deadline.hasExpired() && !(m_isStepping && m_hasMeasured)) {
        if (nextPosition() > goal)
            return true;
        if (const Status played = advance(); !played)
            return failure(played.error());
    }
    return false;
}

void Player::end()
{
    if (m_replay.loops && m_replay.isPlaying && m_replay.duration > Position()) {
        seek({});
        return;
    }
    m_replay.isPlaying = false;
    m_goal.reset();
    finish();
    refresh();
    Reporter(*this).setState(DeviceState::Ended);
}

} // namespace lidarscope
