#include "protocols/devices/common/conversation.h"

namespace lidarscope {

Conversation::Wait::Wait(Conversation &conversation, Condition condition, std::chrono::milliseconds timeout)
    : m_conversation(&conversation), m_condition(std::move(condition)), m_timeout(timeout)
{}

void Conversation::Wait::await_suspend(std::coroutine_handle<> waiter)
{
    m_conversation->m_waiter = waiter;
    m_conversation->m_condition = m_condition;
    m_conversation->m_timer.start(m_timeout);
}

Conversation::Conversation()
{
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.callOnTimeout([this] { step(); });
}

void Conversation::enqueue(Exchange exchange, Completion done)
{
    constexpr std::size_t longestQueue = 64;
    if (!done)
        done = [](const Result<Outcome> &) {};
    if (m_queue.size() >= longestQueue) {
        done(failure(Text::tr("Too many requests are waiting for the device."), {},
                     Text::tr("Wait for them to finish, then try again.")));
        return;
    }
    m_queue.push_back({std::move(exchange), std::move(done)});
    if (!m_running)
        m_timer.start(0ms);
}

void Conversation::cancelAll(const Error &reason)
{
    const std::deque<Entry> cancelled = std::exchange(m_queue, {});
    abandon();
    for (const Entry &entry : cancelled)
        entry.done(failure(reason));
}

void Conversation::abandon()
{
    Q_ASSERT(!m_isInsideExchange);
    m_timer.stop();
    m_condition = {};
    m_waiter = {};
    m_running.reset();
    m_queue.clear();
}

Conversation::Wait Conversation::until(Condition condition, std::chrono::milliseconds timeout)
{
    return {*this, std::move(condition), timeout};
}

Conversation::Wait Conversation::pause(std::chrono::milliseconds duration)
{
    return until([] { return false; }, duration);
}

void Conversation::notify()
{
    if (m_condition && m_condition()) {
        m_condition = {};
        m_timer.start(0ms);
    }
}

void Conversation::step()
{
    if (!m_running) {
        if (m_queue.empty())
            return;
        m_running.emplace(m_queue.front().exchange());
        m_waiter = m_running->handle();
    }
    m_condition = {};
    Q_ASSERT(m_waiter && !m_isInsideExchange);
    m_isInsideExchange = true;
    std::exchange(m_waiter, {}).resume();
    m_isInsideExchange = false;
    if (!m_running->isDone())
        return;

    const Result<Outcome> result = m_running->takeResult();
    m_running.reset();
    const Completion done = std::move(m_queue.front().done);
    m_queue.pop_front();
    if (!m_queue.empty())
        m_timer.start(0ms);
    done(result);
}

} // namespace lidarscope
