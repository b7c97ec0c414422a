#include "tests/soak/soak.h"

#include "tests/soak/plans.h"
#include "tests/support/gui/clicks.h"
#include "tests/support/run_for.h"

#include <QTabWidget>
#include <QUdpSocket>

#include <cstdio>
#include <thread>

namespace lidarscope::soak {
namespace {

constexpr auto stallLength = 5s;
constexpr int residentNumber = 1;
constexpr int visitorNumber = 2;

} // namespace

Soak::Soak(bool sabotages) : m_sabotages(sabotages)
{
    for (const DevicePlan &plan : residentPlans())
        m_residents.emplace_back(m_rig.window, plan, residentNumber);
}

Result<Figures> Soak::run(int rounds)
{
    // Qt starts some threads and descriptors on first use and keeps them, so the count starts after a rehearsal.
    Status status = openResidents().and_then([this] { return closeResidents(); });
    m_figures.before = ProcessUsage::current();
    status = status.and_then([this] { return openResidents(); });
    while (status && m_figures.rounds.size() < rounds)
        status = playRound();
    status = status.and_then([this] { return closeResidents(); });
    m_figures.after = ProcessUsage::current();
    m_figures.droppedDatagrams = m_drops.total();
    return status.map([this] { return m_figures; });
}

Status Soak::forResidents(const std::function<Status(DeviceInTab &)> &step)
{
    for (DeviceInTab &resident : m_residents) {
        if (const Status done = step(resident); !done)
            return failure(done.error());
    }
    return {};
}

Status Soak::openResidents()
{
    return forResidents(&DeviceInTab::open).map([this] { showEachTab(); });
}

Status Soak::closeResidents()
{
    m_drops.collect();
    return forResidents([this](DeviceInTab &each) { return each.close(m_figures); }).map([] {
        testing::runFor(1s);
    });
}

Status Soak::playRound()
{
    const QDeadlineTimer end(roundLength);
    for (DeviceInTab &resident : m_residents)
        resident.audit().changeFile();
    return cutPower().and_then([this] { return receiveVisitor(); }).map([&] {
        showEachTab();
        testing::runFor(std::chrono::milliseconds(end.remainingTime()));
        takeSample();
    });
}

Status Soak::cutPower()
{
    m_drops.collect();
    for (DeviceInTab &resident : m_residents)
        resident.device().switchOff();
    const auto comeBack = [](DeviceInTab &each) {
        return each.waitFor(DeviceState::Unreachable).and_then([&] { return each.device().switchOn(); });
    };
    const auto stream = [this](DeviceInTab &each) {
        return each.waitFor(DeviceState::Streaming).map([this] { ++m_figures.reconnects; });
    };
    return forResidents(comeBack).and_then([&] { return forResidents(stream); });
}

Status Soak::receiveVisitor()
{
    const QList<DevicePlan> plans = visitorPlans();
    DeviceInTab visitor(m_rig.window, plans[m_figures.rounds.size() % plans.size()], visitorNumber);
    return visitor.open().and_then([&] {
        if (m_sabotages)
            sabotage();
        stallWindowAndThenDisk();
        testing::runFor(500ms);
        m_drops.collect();
        return visitor.close(m_figures);
    });
}

void Soak::watchStall(const std::function<void(std::chrono::milliseconds)> &wait)
{
    // Queues would hide for a while that a device's thread is held up, so only the later part is watched.
    wait(stallLength - 3s);
    QList<qint64> seen;
    for (DeviceInTab &resident : m_residents)
        seen += resident.audit().packetsSeen();
    wait(3s);
    for (DeviceInTab &resident : m_residents)
        m_figures.stalledDevices += resident.audit().packetsSeen() == seen.takeFirst() ? 1 : 0;
}

void Soak::stallWindowAndThenDisk()
{
    watchStall([](auto time) { std::this_thread::sleep_for(time); });
    for (DeviceInTab &resident : m_residents)
        resident.audit().stallDisk(true);
    watchStall([](auto time) { testing::runFor(time); });
    for (DeviceInTab &resident : m_residents)
        resident.audit().stallDisk(false);
    ++m_figures.stalls;
}

/// Ends on the start page, because drawing all the time would take more than all the rest.
void Soak::showEachTab()
{
    for (DeviceInTab &resident : m_residents) {
        resident.bringToFront();
        testing::runFor(600ms);
    }
    testing::shown<QTabWidget>(m_rig.window, u"tabs"_s)->setCurrentIndex(0);
}

void Soak::sabotage()
{
    constexpr qsizetype leakedBytes = 128 << 20;
    m_rig.window.setProperty(QByteArray::number(m_figures.stalls).constData(), QByteArray(leakedBytes, 'x'));
    auto *descriptor = new QFile(QCoreApplication::applicationFilePath(), &m_rig.window);
    std::ignore = descriptor->open(QIODevice::ReadOnly);
    std::thread([] { std::this_thread::sleep_for(24h); }).detach();

    DeviceInTab &victim = m_residents.back();
    victim.audit().loseNextFile();
    victim.session().tellAdapter([](Adapter &) { std::this_thread::sleep_for(stallLength + 200ms); });

    auto *undrained = new QUdpSocket(&m_rig.window);
    undrained->bind(QHostAddress::LocalHost);
    undrained->setSocketOption(QAbstractSocket::ReceiveBufferSizeSocketOption, 1);
    for (int count = 0; count < 10; ++count)
        undrained->writeDatagram(QByteArray(1000, 'x'), QHostAddress::LocalHost, undrained->localPort());
}

void Soak::takeSample()
{
    RoundSample &sample = m_figures.rounds.emplace_back(RoundSample{ProcessUsage::current()});
    for (const DeviceInTab &resident : m_residents)
        resident.addStoresTo(sample.stores);
    std::printf(
        "Round %2lld: resident %.1f MiB, heap %.1f MiB, logs and maps %.1f MiB (%d logs full, %lld points), "
        "%lld threads, %lld descriptors\n",
        static_cast<long long>(m_figures.rounds.size()), mebibytes(sample.usage.residentBytes),
        mebibytes(sample.usage.heapBytes), mebibytes(sample.stores.bytes), sample.stores.fullLogs,
        sample.stores.mapPoints, sample.usage.threads, sample.usage.descriptors);
    std::fflush(stdout);
}

} // namespace lidarscope::soak
