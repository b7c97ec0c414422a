#include "app/gui/commissioning_commands.h"

#include "app/gui/check_dialog.h"
#include "app/gui/device_tab.h"
#include "app/gui/profile_dialog.h"
#include "widgets/style/commands.h"
#include "widgets/style/notice.h"

namespace lidarscope {
namespace {

void askToSaveProfile(DeviceTab &tab, Notice &outcome)
{
    if (!tab.status().isConnected()) {
        outcome.say(statusIconFor(Severity::Failure),
                    Text::tr("The device is not connected, so its settings are not known."));
        return;
    }
    const QString kind = tab.source().kind;
    const QString remark = tab.hasUnappliedEdits()
                               ? Text::tr("Changes that have not been applied to the device are not in it.")
                               : QString();
    askWhereToSave(&tab, Text::tr("Save a profile"), {profileFileType()}, kind + u"-profile"_s,
                   [&outcome, kind, remark, settings = tab.controls().settings](const QString &path) {
                       auto saved = saveProfile(path, kind, settings);
                       if (saved && !remark.isEmpty())
                           saved->message += u' ' + remark;
                       outcome.say(saved, {});
                   });
}

void openProfile(DeviceTab &tab, const Workspace &workspace, Notice &outcome, const QString &path)
{
    const auto profile = loadProfile(path);
    const Status fits =
        profile.and_then([&](const Profile &loaded) { return checkKind(loaded, tab.source().kind); });
    if (!fits) {
        outcome.say(statusIconFor(Severity::Failure), fits.error().text());
        return;
    }
    outcome.clear();
    (new ProfileDialog(path, *profile, workspace.devicesLike(tab.session()), tab.window()))->open();
}

} // namespace

QAction &addCheckCommand(DeviceTab &tab)
{
    QAction *check = tab.addAction(icon("check"), Text::tr("Chec&k…"), Qt::CTRL | Qt::Key_K, &tab,
                                   [&tab] { CheckDialog::showFor(tab); });
    check->setObjectName(u"header.check"_s);
    explain(*check, Text::tr("Watch the device for some seconds, pass or fail it, and write a report"));
    return *check;
}

void addProfileCommands(DeviceTab &tab, const Workspace &workspace, Notice &outcome)
{
    QAction *save = tab.addAction(Text::tr("Save the settings as a &profile…"), &tab,
                                  [&tab, &outcome] { askToSaveProfile(tab, outcome); });
    save->setObjectName(u"profile.save"_s);
    QAction *open = tab.addAction(Text::tr("Compare or &apply a profile…"), &tab, [&tab, &workspace, &outcome] {
        askWhatToOpen(
            &tab, Text::tr("Open a profile"), {profileFileType()},
            [&tab, &workspace, &outcome](const QString &path) { openProfile(tab, workspace, outcome, path); });
    });
    open->setObjectName(u"profile.open"_s);
}

} // namespace lidarscope
