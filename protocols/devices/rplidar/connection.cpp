#include "protocols/devices/rplidar/connection.h"

#include "protocols/links/serial_line.h"

namespace lidarscope::rplidar {
namespace {

constexpr auto longestSpinUp = 8s;
/// The first is longer than a C1 takes, and ends before a device that lost its supply is back.
constexpr std::array<std::chrono::milliseconds, 2> spinUpWaits{3200ms, longestSpinUp};
constexpr auto longestSilence = 2s;
constexpr QLatin1StringView noScanKey{"no-scan"};

QString modeKey()
{
    return u"scan.mode"_s;
}

QString speedKey(MotorControl control)
{
    return control == MotorControl::Pwm ? u"motor.pwm"_s : u"motor.rpm"_s;
}

Choice choiceFor(const ScanMode &mode)
{
    if (mode.sampleMicroseconds <= 0)
        return {mode.name, mode.name};
    return {mode.name, Text::tr("%1: %2 kHz, %3 m")
                           .arg(mode.name, QLocale().toString(1000 / mode.sampleMicroseconds, 'f', 1),
                                QLocale().toString(mode.rangeMetres, 'f', 0))};
}

Error weakSupply()
{
    return {Text::tr("The device answered until its motor started, and then fell silent."),
            Text::tr("That points to too little power."),
            Text::tr("Use a powered hub or a separate supply, and check the cable and plug.")};
}

} // namespace

RplidarConnection::RplidarConnection(const ConnectionSetup &setup, RplidarDecoder &decoder)
    : Connection(setup), m_decoder(&decoder), m_client(channel(), conversation())
{}

void RplidarConnection::notice(const Packet &packet)
{
    if (!packet.ok())
        return;
    m_lastHeard = clock();
    if (!streamFormat(*packet.type))
        m_client.notice(packet);
}

Controls RplidarConnection::controls() const
{
    const bool streaming = status().state == DeviceState::Streaming;
    Controls offered{
        .actions = {
            {.id = Verb::Start,
             .key = u"start"_s,
             .label = tr("Start scan"),
             .help = tr("Checks health, starts the motor and scans."),
             .role = Action::Role::Start,
             .enabled = !streaming},
            {.id = Verb::Stop,
             .key = u"stop"_s,
             .label = tr("Stop scan"),
             .help = tr("Stops the scan and the motor."),
             .role = Action::Role::Stop,
             .enabled = streaming},
            {Verb::ForceScan, u"force-scan"_s, tr("Force scan"),
             tr("Scans in standard mode without waiting for the motor to turn steadily.")},
            {Verb::Health, u"health"_s, tr("Check health"),
             tr("Asks the device for its health. A running scan pauses.")},
            {Verb::SampleTimes, u"sample-rate"_s, tr("Read sample times"),
             tr("Asks how long a sample takes. A running scan pauses.")},
            {Verb::Reset, u"reset"_s, tr("Reset"), tr("Restarts the device, which also ends a protection stop.")},
        }};
    if (m_capabilities.modes.isEmpty())
        return offered;

    Setting mode{.key = modeKey(),
                 .group = tr("Scan"),
                 .label = tr("Mode"),
                 .type = Setting::Type::Choice,
                 .value = m_modeName,
                 .help = tr("The scan modes of this device, with samples a second and range."),
                 .transient = true};
    for (const ScanMode &each : m_capabilities.modes)
        mode.choices.append(choiceFor(each));
    offered.settings.append(mode);
    if (m_capabilities.motor != MotorControl::Dtr) {
        const bool byPwm = m_capabilities.motor == MotorControl::Pwm;
        offered.settings.append(
            {.key = speedKey(m_capabilities.motor),
             .group = tr("Motor"),
             .label = byPwm ? tr("PWM duty") : tr("Speed"),
             .type = Setting::Type::Integer,
             .value = qint64{m_speed},
             .unit = byPwm ? QString() : tr("rpm"),
             .minimum = static_cast<double>(m_capabilities.lowestSpeed),
             .maximum = static_cast<double>(m_capabilities.highestSpeed),
             .help = tr("The device does not report this back: the measured rotation shows its effect."),
             .transient = true});
    }
    return offered;
}

Connection::Step RplidarConnection::handshake()
{
    m_motorRunning = false;
    auto opened = co_await open(channel(), source());
    if (!opened)
        co_return opened;
    const auto info = co_await findBaudRate();
    if (!info)
        co_return failure(info.error());
    m_info = *info;

    setActivity(tr("Reading the device's scan modes"));
    co_await m_client.askHealth();
    m_capabilities = co_await m_client.askCapabilities(*info);
    const std::array controlNames{tr("DTR line"), tr("PWM command"), tr("Speed command")};
    setDetail({u"motor"_s, tr("Motor control"), controlNames[static_cast<int>(m_capabilities.motor)]});
    if (m_capabilities.motor == MotorControl::Dtr)
        runMotor(false);
    co_return chooseModeAndSpeed().map([] { return Outcome(); });
}

Task<Result<DeviceInfo>> RplidarConnection::findBaudRate()
{
    const bool isSerial = source().transport == Transport::Serial;
    const int likeliest = m_baudRate != 0 ? m_baudRate : source().baudRate();
    QList<int> rates(baudRates.begin(), baudRates.end());
    if (likeliest != 0) {
        rates.removeAll(likeliest);
        rates.prepend(likeliest);
    }
    if (!isSerial)
        rates.resize(1);

    // The second round is for a device that was still starting during the first.
    for (const int attempts : std::array{1, 2}) {
        for (const int rate : std::as_const(rates)) {
            if (isSerial) {
                setActivity(tr("Trying %1 baud").arg(rate));
                if (!channel().setBaudRate(rate))
                    continue;
            }
            co_await m_client.stopStream();
            const auto info = co_await m_client.askInfo(attempts);
            if (!info)
                continue;
            if (isSerial) {
                m_baudRate = rate;
                setDetail({u"baud"_s, tr("Baud rate"), QString::number(rate)});
            }
            co_return *info;
        }
    }
    co_return failure(nothingAnswered(u"RPLIDAR"_s, isSerial ? rates : QList<int>()));
}

Status RplidarConnection::chooseModeAndSpeed()
{
    const auto isOffered = [this](const ScanMode &mode) { return mode.name == m_modeName; };
    const bool speedFits = m_speed >= m_capabilities.lowestSpeed && m_speed <= m_capabilities.highestSpeed;
    // The choices outlast a reconnection, unless another model now stands on the port.
    if (std::ranges::any_of(m_capabilities.modes, isOffered) && speedFits)
        return {};
    m_modeName = m_capabilities.modes[m_capabilities.recommendedMode].name;
    m_speed = m_capabilities.preferredSpeed;

    Values wanted;
    if (source().options.contains(u"mode"_s))
        wanted.insert(modeKey(), source().options[u"mode"_s]);
    if (source().options.contains(u"speed"_s))
        wanted.insert(speedKey(m_capabilities.motor), source().options[u"speed"_s]);
    const auto accepted = acceptValues(controls().settings, wanted);
    if (!accepted) {
        m_modeName.clear();
        return failure(accepted.error());
    }
    m_modeName = accepted->value(modeKey(), m_modeName).toString();
    m_speed = accepted->value(speedKey(m_capabilities.motor), m_speed).toInt();
    return {};
}

Connection::Step RplidarConnection::beginStreaming()
{
    m_forced = false;
    return startScan();
}

Connection::Step RplidarConnection::checkHealthBeforeScan()
{
    auto health = co_await m_client.askHealth();
    if (health && health->level >= HealthReport::Level::ProtectionStop) {
        const QString code = hexNumber(health->errorCode, 4);
        auto restarted = co_await restartDevice();
        if (!restarted)
            co_return restarted;
        if (const Finding *remaining = status().finding(u"health"_s);
            status().health == Health::Error && remaining)
            co_return failure(remaining->message);
        const Error note{tr("The device was in protection stop, error code %1, so it was reset once.").arg(code)};
        raise({u"was-reset"_s, Severity::Note, note});
    }
    if (!health)
        co_return lostContact();
    co_return Outcome();
}

ScanMode RplidarConnection::chosenMode() const
{
    return *std::ranges::find(m_capabilities.modes, m_modeName, &ScanMode::name);
}

bool RplidarConnection::modeOutrunsLine() const
{
    if (m_baudRate == 0 || m_forced)
        return false;
    const ScanMode mode = chosenMode();
    const StreamFormat &format = *streamFormat(mode.stream);
    const double secondsPerPacket = format.samplesIn(format.packetSize) * mode.sampleMicroseconds / 1e6;
    return secondsPerPacket > 0 &&
           static_cast<double>(format.packetSize) > secondsPerPacket * bytesPerSecondAt(m_baudRate);
}

Error RplidarConnection::explainLoss() const
{
    if (modeOutrunsLine())
        return baudRateTooLow(m_baudRate,
                              tr("Choose a scan mode with fewer samples a second, or set the device and "
                                 "its adapter board to the model's usual rate."));
    return Connection::explainLoss();
}

Connection::Step RplidarConnection::startScan()
{
    setWantsStream(true);
    co_await pauseScan();
    auto healthy = co_await checkHealthBeforeScan();
    if (!healthy)
        co_return healthy;

    setActivity(tr("The motor is spinning up"));
    const bool motorStarts = !m_motorRunning;
    runMotor(true);
    // A supply that sags does so as the motor draws its starting current.
    if (motorStarts)
        co_await conversation().pause(50ms);
    auto scanning = co_await awaitSamples(motorStarts);
    if (!scanning) {
        runMotor(false);
        const bool mayLoseLink = scanning.error() == weakSupply();
        raise({noScanKey, Severity::Failure, scanning.error(), u"start"_s, mayLoseLink});
        co_return scanning;
    }
    // Models that take a speed obey it only once they turn.
    if (m_capabilities.motor == MotorControl::Rpm && m_speed != m_capabilities.preferredSpeed)
        runMotor(true);
    setStreaming(true);
    co_return Outcome();
}

/// A device without power and a head that stands look alike, so in between the device is asked whether it is
/// there.
Connection::Step RplidarConnection::awaitSamples(bool motorStarts)
{
    const ScanMode mode = chosenMode();
    bool missedRequest = false;
    for (const std::chrono::milliseconds patience : spinUpWaits) {
        const bool announced = co_await m_client.requestScan(mode, m_forced);
        missedRequest |= !announced;
        const quint64 before = m_decoder->sampleCount();
        if (announced)
            co_await conversation().until([&] { return m_decoder->sampleCount() > before; }, patience);
        if (m_decoder->sampleCount() > before) {
            report({noScanKey, Severity::Warning, weakSupply()}, missedRequest && motorStarts);
            co_return Outcome();
        }
        co_await m_client.stopStream();
        const auto health = co_await m_client.askHealth();
        if (!health)
            co_return failure(weakSupply());
    }
    if (missedRequest)
        co_return failure(weakSupply());
    if (modeOutrunsLine())
        co_return failure(explainLoss());
    co_return failure(
        tr("The device accepted the scan request, but sent no samples in %1 s.").arg(longestSpinUp.count()),
        tr("Its head is not turning steadily."),
        tr("Check that nothing blocks it, the belt, and the motor's power."));
}

Task<void> RplidarConnection::pauseScan()
{
    if (status().state != DeviceState::Streaming)
        co_return;
    co_await m_client.stopStream();
    m_decoder->finishMeasurements();
    setStreaming(false);
}

Connection::Step RplidarConnection::stopScan()
{
    setWantsStream(false);
    const bool isQuiet = co_await m_client.stopStream();
    runMotor(false);
    m_decoder->finishMeasurements();
    setStreaming(false);
    if (!isQuiet)
        co_return Outcome{tr("The device was told to stop, but still sends."), false};
    co_return Outcome();
}

Connection::Step RplidarConnection::restartDevice()
{
    co_await pauseScan();
    runMotor(false);
    setActivity(tr("The device is restarting"));
    const bool isBack = co_await m_client.restart();
    if (!isBack)
        co_return lostContact();
    co_await m_client.askHealth();
    co_return Outcome{tr("The device has restarted.")};
}

Connection::Step RplidarConnection::reportHealth()
{
    co_await pauseScan();
    const auto health = co_await m_client.askHealth();
    if (!health)
        co_return lostContact();
    co_return Outcome{
        tr("Health: %1, error code %2.").arg(healthName(status().health), hexNumber(health->errorCode, 4))};
}

Connection::Step RplidarConnection::reportSampleTimes()
{
    co_await pauseScan();
    const auto times = co_await m_client.askSampleTimes();
    if (!times)
        co_return failure(tr("The device did not report its sample times."), tr("Firmware before 1.17 cannot."));
    co_return Outcome{tr("A sample takes %1 µs in standard mode and %2 µs in express mode.")
                          .arg(times->standard)
                          .arg(times->express)};
}

Connection::Step RplidarConnection::perform(ActionId action, Values)
{
    const bool isScanning = status().state == DeviceState::Streaming;
    switch (action.as<Verb>()) {
    case Verb::Start: return beginStreaming();
    case Verb::ForceScan: m_forced = true; return startScan();
    case Verb::Stop: return stopScan();
    case Verb::Health: return thenScan(reportHealth(), isScanning, isScanning);
    case Verb::SampleTimes: return thenScan(reportSampleTimes(), isScanning, isScanning);
    case Verb::Reset: return thenScan(restartDevice(), wantsStream(), false);
    }
    Q_UNREACHABLE();
}

Connection::Step RplidarConnection::thenScan(Step step, bool afterSuccess, bool afterFailure)
{
    auto result = co_await step;
    if (result ? afterSuccess : afterFailure) {
        auto resumed = co_await startScan();
        if (!resumed)
            co_return resumed;
    }
    co_return result;
}

Connection::Step RplidarConnection::writeSettings(Values changes)
{
    const QString previousMode = std::exchange(m_modeName, changes.value(modeKey(), m_modeName).toString());
    const int previousSpeed =
        std::exchange(m_speed, changes.value(speedKey(m_capabilities.motor), m_speed).toInt());
    if (status().state != DeviceState::Streaming)
        co_return Outcome{tr("It takes effect with the next scan.")};
    if (m_speed != previousSpeed)
        runMotor(true);
    if (m_modeName == previousMode)
        co_return Outcome{tr("Sent. The measured rotation shows its effect.")};
    auto restarted = co_await beginStreaming();
    if (!restarted) {
        m_modeName = previousMode;
        co_return restarted;
    }
    co_return Outcome{tr("The device is scanning in the new mode.")};
}

Connection::Step RplidarConnection::shutDown()
{
    if (!m_info)
        co_return Outcome();
    // The search for a device that was lost may have left the port at another rate.
    if (m_baudRate != 0 && !status().isConnected())
        channel().setBaudRate(m_baudRate);
    co_await stopScan();
    // Lets the last bytes leave before the port closes.
    co_await conversation().pause(30ms);
    if (source().transport == Transport::Serial && motorControlOf(m_info->model) == MotorControl::Dtr)
        co_return Outcome{tr("An RPLIDAR A1 is held still only while its port is open, so it may turn again now. "
                             "Stay connected to keep it still, or unplug it.")};
    co_return Outcome();
}

void RplidarConnection::supervise()
{
    if (status().state == DeviceState::Streaming && modeOutrunsLine())
        noteLoss();
    if (conversation().isIdle() && steadyNow() - m_lastHeard > longestSilence)
        enqueue([this] { return lookIntoSilence(); });
}

/// While the device is idle, this is the regular check that it is still there.
Connection::Step RplidarConnection::lookIntoSilence()
{
    const bool wasStreaming = status().state == DeviceState::Streaming;
    co_await pauseScan();
    const auto health = co_await m_client.askHealth();
    if (!health)
        co_return lostContact();
    if (health->level >= HealthReport::Level::ProtectionStop && m_motorRunning)
        runMotor(false);
    else if (wasStreaming)
        co_return co_await startScan();
    co_return Outcome();
}

tl::unexpected<Error> RplidarConnection::lostContact()
{
    const Error error = stoppedAnswering();
    loseConnection(error);
    return failure(error);
}

void RplidarConnection::runMotor(bool running)
{
    m_motorRunning = running;
    m_client.driveMotor(m_capabilities.motor, running ? std::max(m_speed, 1) : 0);
}

} // namespace lidarscope::rplidar
