#pragma once

#include <coroutine>
#include <exception>
#include <functional>
#include <optional>
#include <utility>

namespace lidarscope {

template <typename T>
struct TaskResult
{
    // NOLINTNEXTLINE(readability-identifier-naming)
    void return_value(T value) { result.emplace(std::move(value)); }
    T take() { return std::move(*result); }

    std::optional<T> result;
};

template <>
struct TaskResult<void>
{
    // NOLINTNEXTLINE(readability-identifier-naming)
    void return_void() {}
    void take() {}
};

/// A coroutine that starts when it is awaited. It lets a handshake be written top to bottom and never block.
///
/// Destroying a task cancels it together with everything that it awaits, which the packaged QCoro cannot do.
/// GCC 12 miscompiles `co_await` beside a braced temporary, `?:`, `&&` or `||`: await into a named value first.
template <typename T>
class [[nodiscard]] Task
{
public:
    // NOLINTBEGIN(readability-identifier-naming)
    struct promise_type : TaskResult<T>
    {
        struct Return : std::suspend_always
        {
            std::coroutine_handle<> await_suspend(std::coroutine_handle<promise_type> self) noexcept
            {
                return self.promise().caller;
            }
        };

        Task get_return_object() { return Task(std::coroutine_handle<promise_type>::from_promise(*this)); }
        std::suspend_always initial_suspend() noexcept { return {}; }
        Return final_suspend() noexcept { return {}; }
        void unhandled_exception() { std::terminate(); }

        std::coroutine_handle<> caller = std::noop_coroutine();
    };

    bool await_ready() const noexcept { return false; }
    std::coroutine_handle<> await_suspend(std::coroutine_handle<> caller) noexcept
    {
        m_handle.promise().caller = caller;
        return m_handle;
    }
    T await_resume() { return takeResult(); }
    // NOLINTEND(readability-identifier-naming)

    Task(Task &&other) noexcept : m_handle(std::exchange(other.m_handle, {})) {}
    Task(const Task &) = delete;
    Task &operator=(const Task &) = delete;
    Task &operator=(Task &&) = delete;
    ~Task()
    {
        if (m_handle)
            m_handle.destroy();
    }

    // For whoever runs the outermost task.
    std::coroutine_handle<> handle() const { return m_handle; }
    bool isDone() const { return m_handle.done(); }
    T takeResult() { return m_handle.promise().take(); }

private:
    explicit Task(std::coroutine_handle<promise_type> handle) : m_handle(handle) {}

    std::coroutine_handle<promise_type> m_handle;
};

} // namespace lidarscope
