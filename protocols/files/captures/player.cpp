#include "protocols/files/captures/player.h"

#include <QDeadlineTimer>

namespace lidarscope::recording {
namespace {

using std::chrono::microseconds;

constexpr auto longestTurn = 20ms;

} // namespace

/// Stands where a device would, and tells the player when the adapter is there. It sends nothing.
class Player::Port : public Link
{
public:
    explicit Port(Player &player) : m_player(&player) {}

    void open() override
    {
        m_player->m_port = this;
        m_player->schedule();
        emit opened();
    }
    void close() override
    {
        if (m_player->m_port == this)
            m_player->m_port.clear();
    }
    void send(const QByteArray &) override {}

private:
    Player *m_player;
};

Player::Player(OpenRecording recording) : m_recording(std::move(recording))
{
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &Player::turn);
}

std::unique_ptr<Adapter> Player::makeAdapter()
{
    const LinkFactory links = [this](const Source &) { return std::make_unique<Port>(*this); };
    auto adapter = m_recording.kind.makeAdapter({m_recording.source, links});
    adapter->countPacketsFrom(m_adapter ? m_adapter->packetCount() : 0);
    m_adapter = adapter.get();
    m_port.clear();
    const auto noteMeasurement = [this] { m_hasMeasured = true; };
    connect(m_adapter, &Adapter::scanReady, this, noteMeasurement);
    connect(m_adapter, &Adapter::cloudReady, this, noteMeasurement);
    connect(m_adapter, &Adapter::imageReady, this, noteMeasurement);
    for (const Finding &remark : std::as_const(m_fileFindings))
        adapter->addFileFinding(remark);
    return adapter;
}

void Player::pace()
{
    m_index = std::make_unique<SeekIndex>(m_recording);
    m_state.indexedPercent = 0;
    emit changed();
}

void Player::cancelIndexing()
{
    if (!m_state.indexedPercent)
        return;
    m_state.isPlaying = false;
    finishIndexing();
    schedule();
}

void Player::setPlaying(bool playing)
{
    m_state.isPlaying = playing;
    if (playing && m_hasEnded)
        seek({});
    schedule();
}

void Player::step()
{
    m_state.isPlaying = false;
    if (!m_goal && !m_hasEnded && !m_state.indexedPercent) {
        m_goal = m_state.position + 1s;
        m_isStepping = true;
        m_hasMeasured = false;
    }
    schedule();
}

void Player::setSpeed(double speed)
{
    constexpr double widestFactor = 1000;
    m_state.speed = std::clamp(speed, 1 / widestFactor, widestFactor);
    emit changed();
}

void Player::setLooping(bool loops)
{
    m_state.loops = loops;
    emit changed();
}

void Player::seek(microseconds position)
{
    // Enough is decoded before the position for a whole sweep, and the poses that place it, to be on show there.
    constexpr auto runUp = 500ms;
    if (!m_index || m_state.indexedPercent)
        return;
    m_state.position = std::clamp(position, microseconds(), m_state.duration);
    m_goal = m_state.position;
    m_isStepping = false;
    m_hasEnded = false;
    const SeekMark &mark = m_index->markBefore(m_state.position - runUp);
    m_recording.reader->seek(mark.place);
    m_timeline = mark.timeline;
    m_upcoming.assign(mark.context.begin(), mark.context.end());
    m_port.clear();
    emit adapterNeeded();
    emit changed();
}

void Player::schedule()
{
    m_sinceTurn.start();
    m_timer.start(0ms);
    emit changed();
}

void Player::turn()
{
    if (!m_port)
        return;
    if (m_state.indexedPercent)
        index();
    else
        play();
    emit changed();
}

void Player::index()
{
    const CaptureFile &file = m_recording.reader->file();
    for (const QDeadlineTimer deadline(longestTurn); !file.atEnd() && !deadline.hasExpired();)
        m_index->extend(*m_recording.reader);
    m_state.indexedPercent = static_cast<int>(100 * file.position().offset / std::max<qint64>(file.size(), 1));
    if (file.atEnd())
        finishIndexing();
    schedule();
}

void Player::finishIndexing()
{
    m_state.indexedPercent.reset();
    m_state.duration = m_index->duration();
    m_fileFindings = m_recording.reader->findings();
    if (!m_recording.reader->file().atEnd())
        m_fileFindings = {
            {u"partly-indexed"_s,
             Severity::Note,
             {tr("The timeline covers only the start of the file, because opening it was cancelled."),
              {},
              tr("It grows as you play on.")}}};
    for (const Finding &remark : std::as_const(m_fileFindings))
        m_adapter->addFileFinding(remark);
    m_recording.reader->seek(m_index->markBefore({}).place);
}

void Player::play()
{
    const std::chrono::duration<double, std::nano> elapsed(static_cast<double>(m_sinceTurn.nsecsElapsed()));
    m_sinceTurn.start();
    if (!m_goal && !m_state.isPlaying)
        return;
    const microseconds due = m_state.position + std::chrono::round<microseconds>(elapsed * m_state.speed);
    const microseconds goal = m_index ? m_goal.value_or(due) : microseconds::max();
    const bool hasArrived = playUpTo(goal);
    const bool hasStepped = m_isStepping && m_hasMeasured;
    // Where decoding cannot keep up, the play slows down rather than piles up a debt.
    m_state.position = hasArrived ? goal : std::max(m_state.position, m_timeline.position());
    m_state.duration = std::max(m_state.duration, m_state.position);
    if (hasArrived || hasStepped) {
        m_goal.reset();
        m_isStepping = false;
    }
    if (m_upcoming.empty() && m_recording.reader->file().atEnd())
        end();
    else
        m_timer.start(hasArrived ? 10ms : 0ms);
}

/// Returns whether the next traffic lies beyond `position`.
bool Player::playUpTo(microseconds position)
{
    const QDeadlineTimer deadline(longestTurn);
    while (m_port && !deadline.hasExpired() && !(m_isStepping && m_hasMeasured)) {
        if (m_upcoming.empty()) {
            if (m_recording.reader->file().atEnd())
                break;
            m_recording.reader->read(m_upcoming);
            continue;
        }
        if (m_timeline.positionOf(m_upcoming.front()) > position)
            return true;
        const Traffic traffic = std::move(m_upcoming.front());
        m_upcoming.pop_front();
        m_timeline.pass(traffic);
        m_adapter->replay(traffic);
    }
    return false;
}

void Player::end()
{
    if (m_state.loops && m_state.isPlaying && m_state.duration > microseconds()) {
        seek({});
        return;
    }
    m_hasEnded = true;
    m_state.isPlaying = false;
    m_goal.reset();
    // The reader has counted only since the last seek, and the index all of the file.
    for (const Finding &remark : m_recording.reader->findings()) {
        if (!findByKey(m_fileFindings, remark.key))
            m_adapter->addFileFinding(remark);
    }
    if (m_port)
        emit m_port->ended();
}

} // namespace lidarscope::recording
