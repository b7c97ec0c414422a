#include "tests/bench/emulator_thread.h"

#include <QEventLoop>
#include <QThread>

#include <future>

namespace lidarscope::bench {

Result<Measurement> withEmulatorOnThread(const std::function<std::unique_ptr<Emulator>()> &make,
                                         const std::function<Result<Measurement>(const Source &)> &measure,
                                         const std::function<void(const Emulator &)> &atEnd)
{
    std::promise<Result<Source>> address;
    auto listening = address.get_future();
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        const std::unique_ptr<Emulator> emulator = make();
        address.set_value(emulator->listen(Transport::Udp, {}, 0));
        QEventLoop().exec();
        if (atEnd)
            atEnd(*emulator);
    }));
    thread->start();
    auto measured = listening.get().and_then(measure);
    thread->quit();
    thread->wait();
    return measured;
}

} // namespace lidarscope::bench
