#include "protocols/devices/feima/methods.h"

namespace lidarscope::feima {
namespace {

struct MethodRow
{
    Method method;
    const char *path;
    Label group;
    Label label;
};

constexpr Label jobGroup = Label::tr("Job");
constexpr Label pointsGroup = Label::tr("Control points");
constexpr Label statusGroup = Label::tr("Status");
constexpr Label timeGroup = Label::tr("Time");
constexpr Label projectGroup = Label::tr("Project");
constexpr Label cameraGroup = Label::tr("Cameras");
constexpr Label motorGroup = Label::tr("Motor");
constexpr Label wifiGroup = Label::tr("WiFi");
constexpr Label rtkGroup = Label::tr("RTK");
constexpr Label upkeepGroup = Label::tr("Maintenance");

constexpr std::array<MethodRow, methodCount> methodRows{{
    {Method::StartWork, "/slam/start_work", jobGroup, Label::tr("Start job")},
    {Method::EndWork, "/slam/end_work", jobGroup, Label::tr("End job")},
    {Method::GetWorkStatus, "/slam/get_work_status", jobGroup, Label::tr("Read the job status")},
    {Method::GetMappingInfo, "/slam/get_mapping_info", jobGroup, Label::tr("Read the mapping state")},
    {Method::RecordPointWithName, "/slam/record_point_with_name", pointsGroup, Label::tr("Add")},
    {Method::RecordPoint, "/slam2000/record_point", pointsGroup, Label::tr("Add control point (SLAM2000)")},
    {Method::SetRecordPointName, "/slam/set_record_point_name", pointsGroup, Label::tr("Rename")},
    {Method::RemoveRecordPoint, "/slam/remove_record_point", pointsGroup, Label::tr("Remove")},
    {Method::GetRecordPointList, "/slam/get_record_point_list", pointsGroup, Label::tr("List control points")},
    {Method::GetVersion, "/slam/get_version", statusGroup, Label::tr("Read the versions")},
    {Method::GetSerialNumber, "/slam/get_serial_number", statusGroup, Label::tr("Read the serial number")},
    {Method::GetMainBoardInfo, "/slam2000/get_main_board_info", statusGroup, Label::tr("Read the main board")},
    {Method::GetErrorStatus, "/slam/get_error_status", statusGroup, Label::tr("Explain the status words")},
    {Method::GetBatteryState, "/slam2000/get_battery_state", statusGroup, Label::tr("Read the battery")},
    {Method::GetSsdInfo, "/slam2000/get_ssd_info", statusGroup, Label::tr("Read the storage")},
    {Method::GetRunState, "/slam2000/get_run_state", statusGroup, Label::tr("Read the running state")},
    {Method::SyncTime, "/slam/sync_time", timeGroup, Label::tr("Set the clock")},
    {Method::GetSysTime, "/slam/get_sys_time", timeGroup, Label::tr("Read the clock")},
    {Method::ExistsTimezone, "/slam/exists_timezone", timeGroup, Label::tr("Look up a time zone")},
    {Method::GetProjState, "/slam2000/get_proj_state", projectGroup, Label::tr("Read the project")},
    {Method::SetProjState, "/slam2000/set_proj_state", projectGroup, Label::tr("Set the project")},
    {Method::Capture, "/slam/capture", cameraGroup, Label::tr("Take a picture")},
    {Method::GetCameraInfo, "/slam2000/get_camera_info", cameraGroup, Label::tr("Read the cameras")},
    {Method::SetCameraConfigs, "/slam2000/set_camera_configs", cameraGroup, Label::tr("Control a camera")},
    {Method::GetMotorBoardState, "/slam2000/get_motor_board_state", motorGroup, Label::tr("Read the motor board")},
    {Method::SetMotorSpeed, "/slam2000/set_motor_speed", motorGroup, Label::tr("Set the motor speed")},
    {Method::SetRunMode, "/slam2000/set_run_mode", motorGroup, Label::tr("Set the run mode")},
    {Method::GetWifiStatus, "/slam/get_wifi_status", wifiGroup, Label::tr("Read the WiFi band")},
    {Method::SetWifiCountryMode, "/slam2000/set_wifi_country_mode", wifiGroup, Label::tr("Set the WiFi band")},
    {Method::GetNtripSettings, "/rtk/get_ntrip_settings", rtkGroup, Label::tr("Read the NTRIP settings")},
    {Method::SetNtripServer, "/rtk/set_ntrip_server", rtkGroup, Label::tr("Set the NTRIP caster")},
    {Method::SetNtripMes, "/rtk/set_ntrip_mes", rtkGroup, Label::tr("Set the NTRIP account")},
    {Method::Restart, "/slam/restart", upkeepGroup, Label::tr("Restart")},
    {Method::ControlByType, "/slam2000/control_by_type", upkeepGroup, Label::tr("Power-cycle")},
    {Method::FormatStorage, "/slam2000/format_storage", upkeepGroup, Label::tr("Format the storage")},
}};

static_assert(std::ranges::all_of(methodRows, [](const MethodRow &row) {
    return &row == &methodRows[static_cast<std::size_t>(row.method)];
}));

const MethodRow &rowOf(Method method)
{
    return methodRows[static_cast<std::size_t>(method)];
}

Setting requiredText(const QString &key, const QString &label, int longest)
{
    return {.key = key, .label = label, .maximum = static_cast<double>(longest)};
}

Setting optionalText(const QString &key, const QString &label, int longest)
{
    Setting argument = requiredText(key, label, longest);
    argument.value = u""_s;
    argument.help = Text::tr("May be left empty.");
    return argument;
}

Setting wholeNumber(const QString &key, const QString &label, double largest, const QVariant &initial = {},
                    const QString &help = {})
{
    return {.key = key,
            .label = label,
            .type = Setting::Type::Integer,
            .value = initial,
            .maximum = largest,
            .help = help};
}

Setting oneOf(const QString &key, const QString &label, const QList<Choice> &choices, const QVariant &initial = {})
{
    return {.key = key, .label = label, .type = Setting::Type::Choice, .value = initial, .choices = choices};
}

QList<Setting> cameraArguments()
{
    return {oneOf(u"controlType"_s, Text::tr("Camera"), {{1, Text::tr("Colour")}, {2, Text::tr("Optical")}}),
            oneOf(u"camType"_s, Text::tr("Function"),
                  {{1, Text::tr("On or off")},
                   {2, Text::tr("Snapshot")},
                   {3, Text::tr("Recording")},
                   {4, Text::tr("Data sharing")},
                   {5, Text::tr("YUV sharing")},
                   {6, Text::tr("Burst")},
                   {7, Text::tr("Exposure")},
                   {8, Text::tr("Pictures a second")}}),
            wholeNumber(u"param"_s, Text::tr("Value"), 1000, 0,
                        Text::tr("0 or 1 for a switch. For exposure, 0 is off, 1 is 50 Hz and 2 is 60 Hz."))};
}

QList<Setting> argumentsOf(Method method)
{
    constexpr int longestName = 32;
    constexpr int longestText = 255;
    const Setting index = wholeNumber(u"index"_s, Text::tr("Number"), 1e9);
    switch (method) {
    case Method::RecordPointWithName:
        return {requiredText(u"name"_s, Text::tr("Name"), longestName),
                oneOf(u"type"_s, Text::tr("Type"),
                      {{1, Text::tr("Default")}, {2, Text::tr("Static")}, {3, Text::tr("Feature")}}, 1)};
    case Method::RecordPoint: return {optionalText(u"name"_s, Text::tr("Name"), longestName)};
    case Method::SetRecordPointName: return {index, requiredText(u"name"_s, Text::tr("Name"), longestName)};
    case Method::RemoveRecordPoint: return {index};
    case Method::SyncTime:
        return {wholeNumber(u"timestamp"_s, Text::tr("Unix time"), 1e14, 0,
                            Text::tr("0 stands for the present time on this computer.")),
                optionalText(u"timezone"_s, Text::tr("Time zone"), longestText)};
    case Method::ExistsTimezone: return {requiredText(u"timezone"_s, Text::tr("Time zone"), longestText)};
    case Method::SetProjState:
        return {optionalText(u"name"_s, Text::tr("Name"), longestText),
                optionalText(u"path"_s, Text::tr("Folder"), longestText)};
    case Method::Capture:
        return {
            oneOf(u"camera"_s, Text::tr("Camera"),
                  {{u"all"_s, Text::tr("All")}, {u"color"_s, Text::tr("Colour")}, {u"opt"_s, Text::tr("Optical")}},
                  u"all"_s)};
    case Method::SetCameraConfigs: return cameraArguments();
    case Method::SetMotorSpeed:
        return {{.key = u"speed"_s,
                 .label = Text::tr("Speed"),
                 .type = Setting::Type::Decimal,
                 .maximum = 10'000,
                 .decimals = 2}};
    case Method::SetRunMode: return {oneOf(u"mode"_s, Text::tr("Mode"), runModes())};
    case Method::SetWifiCountryMode:
        return {requiredText(u"countryCode"_s, Text::tr("Country code"), 2),
                oneOf(u"freq"_s, Text::tr("Band"), wifiBands())};
    case Method::SetNtripServer:
        return {optionalText(u"host"_s, Text::tr("Host"), longestText),
                wholeNumber(u"port"_s, Text::tr("Port"), 65535, 0, Text::tr("0 leaves it as it is."))};
    case Method::SetNtripMes: {
        Setting password = optionalText(u"pwd"_s, Text::tr("Password"), longestText);
        password.secret = true;
        return {optionalText(u"user"_s, Text::tr("User"), longestText), password,
                optionalText(u"mntp"_s, Text::tr("Mount point"), longestText)};
    }
    case Method::ControlByType: {
        const QString help = Text::tr("The vendor documents only type 25 with parameter 10.");
        return {wholeNumber(u"action_type"_s, Text::tr("Type"), 65535, 25, help),
                wholeNumber(u"param"_s, Text::tr("Parameter"), 65535, 10, help)};
    }
    default: return {};
    }
}

QString helpOf(Method method)
{
    switch (method) {
    case Method::StartWork: return Text::tr("Starts a survey. The scanner warms up first.");
    case Method::EndWork: return Text::tr("Ends the survey. Leave the power on until it is saved.");
    case Method::RecordPointWithName: return Text::tr("Adds a control point where the scanner is now.");
    case Method::SetRecordPointName: return Text::tr("Gives a control point another name.");
    case Method::RemoveRecordPoint: return Text::tr("Removes a control point from the job.");
    case Method::GetErrorStatus: return Text::tr("Says in words what each status bit that is set means.");
    case Method::SyncTime: return Text::tr("Sets the scanner's clock, by default from this computer's.");
    case Method::Capture: return Text::tr("Saves a picture in the scanner's own storage.");
    case Method::Restart: return Text::tr("Restarts the scanner.");
    case Method::ControlByType: return Text::tr("Switches the scanner off and on.");
    case Method::FormatStorage: return Text::tr("Erases the scanner's SSD.");
    default: return Text::tr("Calls %1.").arg(pathOf(method));
    }
}

QString warningOf(Method method)
{
    switch (method) {
    case Method::RemoveRecordPoint: return Text::tr("This removes the control point from the job for good.");
    case Method::SetWifiCountryMode: return Text::tr("The scanner's WiFi may restart, which cuts this link.");
    case Method::Restart: return Text::tr("This restarts the scanner. A job that is not yet saved may be lost.");
    case Method::ControlByType:
        return Text::tr("This cuts the power to all of the scanner but its microcontroller. A job that is not yet "
                        "saved may be lost.");
    case Method::FormatStorage: return Text::tr("This erases every project on the scanner's SSD.");
    default: return {};
    }
}

} // namespace

QString pathOf(Method method)
{
    return QString::fromLatin1(rowOf(method).path);
}

std::optional<Method> methodAt(const QString &path)
{
    for (const MethodRow &row : methodRows) {
        if (path == QLatin1StringView(row.path))
            return row.method;
    }
    return std::nullopt;
}

QString actionKeyOf(Method method)
{
    return pathOf(method).section(u'/', -1).replace(u'_', u'-');
}

bool onlyReads(Method method)
{
    return method == Method::ExistsTimezone || pathOf(method).contains(u"/get_");
}

std::chrono::milliseconds replyTimeoutOf(Method method)
{
    switch (method) {
    case Method::FormatStorage: return 60s;
    case Method::StartWork:
    case Method::EndWork: return 20s;
    default: return onlyReads(method) ? 3s : 8s;
    }
}

Action describeAction(Method method)
{
    const MethodRow &row = rowOf(method);
    Action action{.id = method,
                  .key = actionKeyOf(method),
                  .label = row.label.text(),
                  .help = helpOf(method),
                  .arguments = argumentsOf(method),
                  .warning = warningOf(method),
                  .group = row.group.text()};
    switch (method) {
    case Method::StartWork: action.role = Action::Role::Start; break;
    case Method::EndWork: action.role = Action::Role::Stop; break;
    case Method::SetRecordPointName:
    case Method::RemoveRecordPoint: action.markerArgument = u"index"_s; [[fallthrough]];
    case Method::RecordPointWithName: action.role = Action::Role::Marker; break;
    case Method::GetErrorStatus:
    case Method::SyncTime:
    case Method::Capture:
    case Method::Restart:
    case Method::ControlByType:
    case Method::FormatStorage: break;
    default: action.advanced = true;
    }
    return action;
}

Values parametersOf(Method method, Values arguments)
{
    constexpr int snapshot = 2;
    arguments.removeIf([](Values::iterator argument) { return argument->toString().isEmpty(); });
    if (method == Method::Capture && arguments.value(u"camera"_s) == u"all"_s)
        arguments.clear();
    if (method == Method::SetCameraConfigs && arguments.value(u"camType"_s) == snapshot)
        arguments.remove(u"param"_s);
    if (method == Method::SetNtripServer && arguments.value(u"port"_s) == 0)
        arguments.remove(u"port"_s);
    return arguments;
}

QList<Choice> runModes()
{
    return {{0, Text::tr("Backpack")}, {1, Text::tr("Stationary")}};
}

QList<Choice> wifiBands()
{
    return {{0, Text::tr("2.4 GHz")}, {1, Text::tr("5 GHz")}};
}

} // namespace lidarscope::feima
