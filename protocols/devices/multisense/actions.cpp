#include "protocols/devices/multisense/actions.h"

namespace lidarscope::multisense {
namespace {

struct ModeInfo
{
    CameraMode mode{};
    QLatin1StringView name;
    Label label;
    quint32 streams = 0;
};

constexpr ModeInfo cameraModes[] = {
    {CameraMode::All, "all"_L1, Label::tr("Left, right and disparity"),
     stream::rectifiedLeft | stream::rectifiedRight | stream::disparity},
    {CameraMode::Disparity, "disparity"_L1, Label::tr("Left and disparity"),
     stream::rectifiedLeft | stream::disparity},
    {CameraMode::Pair, "pair"_L1, Label::tr("Left and right"), stream::rectifiedLeft | stream::rectifiedRight},
    {CameraMode::RawPair, "raw"_L1, Label::tr("Left and right, not rectified"),
     stream::lumaLeft | stream::lumaRight},
};

quint32 streamsOf(CameraMode mode)
{
    if (mode == CameraMode::Unknown)
        return stream::images;
    return mode == CameraMode::Off ? 0 : std::ranges::find(cameraModes, mode, &ModeInfo::mode)->streams;
}

Setting imagesArgument()
{
    Setting images{
        .key = u"images"_s, .label = Text::tr("Images"), .type = Setting::Type::Choice, .value = u"all"_s};
    for (const ModeInfo &info : cameraModes)
        images.choices += Choice{QString(info.name), info.label.text()};
    return images;
}

QList<Setting> hdrArguments()
{
    const auto whole = [](const QString &name, const QString &label, int value, double least, double most) {
        return Setting{.key = name,
                       .label = label,
                       .type = Setting::Type::Integer,
                       .value = value,
                       .minimum = least,
                       .maximum = most};
    };
    const auto knee = [](const QString &name, const QString &label, double value) {
        return Setting{.key = name,
                       .label = label,
                       .type = Setting::Type::Decimal,
                       .value = value,
                       .maximum = 1,
                       .decimals = 3};
    };
    return {whole(u"slopes"_s, Text::tr("Slopes"), 1, 1, 3), knee(u"knee1"_s, Text::tr("First knee"), 0.1),
            knee(u"knee2"_s, Text::tr("Second knee"), 0.01),
            whole(u"vlow2"_s, Text::tr("Level of the second slope"), 96, 64, 128),
            whole(u"vlow3"_s, Text::tr("Level of the third slope"), 96, 64, 128)};
}

} // namespace

QList<Action> describeActions(const Unit &unit, bool lidarRuns)
{
    const QString cameras = Text::tr("Cameras");
    QList<Action> actions{
        {.id = Order::StartLidar,
         .key = u"start"_s,
         .label = Text::tr("Start lidar"),
         .help = Text::tr("Starts the lidar and its spindle."),
         .role = Action::Role::Start,
         .enabled = !lidarRuns},
        {.id = Order::StopLidar,
         .key = u"stop"_s,
         .label = Text::tr("Stop lidar"),
         .help = Text::tr("Stops the lidar and its spindle."),
         .role = Action::Role::Stop,
         .enabled = lidarRuns},
        {.id = Order::StartCameras,
         .key = u"start-cameras"_s,
         .label = Text::tr("Start cameras"),
         .help = Text::tr("Streams the images that you choose, which appear under Cameras."),
         .arguments = {imagesArgument()},
         .group = cameras},
        {.id = Order::StopCameras,
         .key = u"stop-cameras"_s,
         .label = Text::tr("Stop cameras"),
         .help = Text::tr("Ends all image streams. The lidar goes on."),
         .group = cameras},
        {.id = Order::ShowCalibration,
         .key = u"calibration"_s,
         .label = Text::tr("Show calibration"),
         .help = Text::tr("Lists the calibration that the unit has reported."),
         .enabled = unit.camera || unit.cameraCalibration || unit.lidarCalibration,
         .group = cameras},
    };
    if (unit.dialect && infoOf(Topic::GetHistory).existsIn(*unit.dialect))
        actions += Action{.id = Order::ShowHistory,
                          .key = u"history"_s,
                          .label = Text::tr("Show frame history"),
                          .help = Text::tr("Asks for the numbers of the latest frames."),
                          .enabled = unit.history.has_value(),
                          .group = cameras};
    if (unit.dialect == Dialect::Pod)
        actions += Action{.id = Order::SetHdr,
                          .key = u"set-hdr"_s,
                          .label = Text::tr("Set HDR"),
                          .help = Text::tr("One slope turns HDR off. Knees are fractions of the exposure."),
                          .arguments = hdrArguments(),
                          .group = cameras,
                          .advanced = true};
    actions += Action{.id = Order::Refresh,
                      .key = u"refresh"_s,
                      .label = Text::tr("Read the settings again"),
                      .help = Text::tr("Also repeats the queries that had no answer."),
                      .advanced = true};
    return actions;
}

Setting camerasOption()
{
    Setting option = imagesArgument();
    option.key = u"cameras"_s;
    option.label = Text::tr("Cameras");
    option.value = {};
    option.unsetLabel = Text::tr("When they are needed");
    option.choices += Choice{u"off"_s, Text::tr("Off")};
    return option;
}

CameraMode cameraModeNamed(const QString &name)
{
    const auto *found = std::ranges::find_if(cameraModes, [&](const ModeInfo &info) { return info.name == name; });
    return found == std::end(cameraModes) ? CameraMode::Off : found->mode;
}

HdrCurve hdrCurveIn(const Values &arguments)
{
    const auto byte = [&](const QString &name) { return static_cast<quint8>(arguments[name].toUInt()); };
    return {arguments[u"knee2"_s].toFloat(), arguments[u"knee1"_s].toFloat(), byte(u"vlow3"_s), byte(u"vlow2"_s),
            byte(u"slopes"_s)};
}

QList<Message> cameraCommands(Dialect dialect, CameraMode from, CameraMode to)
{
    const quint32 wanted = streamsOf(to);
    const quint32 touched = streamsOf(from) | wanted;
    if (touched == 0)
        return {};
    if (dialect == Dialect::Adad)
        return {makeMessage(dialect, Topic::StreamControl, StreamControl{touched, wanted})};

    QList<Message> commands;
    if (touched & stream::disparity)
        commands +=
            makeMessage(dialect, wanted & stream::disparity ? Topic::StartDisparity : Topic::StopDisparity);
    if (wanted & stream::right)
        commands += makeMessage(dialect, Topic::StartPair, PairRequest{to != CameraMode::RawPair});
    else if (touched & stream::right)
        commands += makeMessage(dialect, Topic::StopPair);
    return commands;
}

Message lidarCommand(Dialect dialect, bool on)
{
    if (dialect == Dialect::Adad)
        return makeMessage(dialect, Topic::StreamControl, StreamControl{stream::lidar, on ? stream::lidar : 0});
    return makeMessage(dialect, on ? Topic::StartLidar : Topic::StopLidar);
}

} // namespace lidarscope::multisense
