#pragma once

#include "protocols/devices/common/task.h"
#include "protocols/model/controls.h"

#include <QTimer>

#include <deque>

namespace lidarscope {

/// Runs exchanges with a device one after another, so that a reply can belong to one request only.
///
/// Exchanges run from the event loop, never from inside a call to this class.
class Conversation
{
public:
    using Exchange = std::function<Task<Result<Outcome>>()>;
    using Condition = std::function<bool()>;

    class Wait
    {
    public:
        Wait(Conversation &conversation, Condition condition, std::chrono::milliseconds timeout);

        // NOLINTBEGIN(readability-identifier-naming)
        bool await_ready() const { return m_condition(); }
        void await_suspend(std::coroutine_handle<> waiter);
        bool await_resume() const { return m_condition(); }
        // NOLINTEND(readability-identifier-naming)

    private:
        Conversation *m_conversation;
        Condition m_condition;
        std::chrono::milliseconds m_timeout;
    };

    Conversation();

    /// `done` is called exactly once, unless the conversation is destroyed first.
    void enqueue(Exchange exchange, Completion done = {});
    /// Ends the running exchange and those that wait with `reason`. Not for use inside an exchange.
    void cancelAll(const Error &reason);
    /// Destroys the exchanges, and calls no completion.
    void abandon();
    bool isIdle() const { return m_queue.empty(); }

    /// Awaits to true once `condition` holds, or to false after `timeout`.
    Wait until(Condition condition, std::chrono::milliseconds timeout);
    Wait pause(std::chrono::milliseconds duration);
    /// Something happened that may have met the condition being waited for.
    void notify();

private:
    struct Entry
    {
        Exchange exchange;
        Completion done;
    };

    void step();

    /// The front entry is the one that runs.
    std::deque<Entry> m_queue;
    std::optional<Task<Result<Outcome>>> m_running;
    std::coroutine_handle<> m_waiter;
    Condition m_condition;
    bool m_isInsideExchange = false;
    QTimer m_timer;
};

} // namespace lidarscope
