#include "app/profile/profile.h"

#include "app/profile/edited_json.h"
#include "protocols/base/files.h"
#include "protocols/base/whole_file.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonDocument>

namespace lidarscope {
namespace {

constexpr auto formatName = "lidarscope-profile"_L1;
constexpr qsizetype mostLevels = 3;
constexpr qsizetype mostKeys = 1000;

Status checkFormat(const QJsonObject &root)
{
    if (root[u"format"] != formatName)
        return failure(Text::tr("It lacks the line \"format\": \"%1\".").arg(formatName), {},
                       Text::tr("Save a profile from a device, and edit that."));
    const qint64 version = root[u"version"].toInteger();
    if (version < 1)
        return failure(Text::tr("\"version\" must be a whole number, such as %1.").arg(Profile::version));
    if (version > Profile::version)
        return failure(Text::tr("It has version %1, and this Lidarscope reads up to version %2.")
                           .arg(version)
                           .arg(Profile::version),
                       Text::tr("A newer Lidarscope wrote it."), Text::tr("Update Lidarscope."));
    return {};
}

Result<Values> valuesIn(const QJsonValue &section, const QString &name)
{
    if (!section.isObject())
        return failure(Text::tr("\"%1\" must be there, with keys and values between { and }.").arg(name));
    const QJsonObject object = section.toObject();
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        if (!entry->isBool() && !entry->isDouble() && !entry->isString())
            return failure(Text::tr("\"%1\" must be a number, text, true or false.").arg(printable(entry.key())));
    }
    return object.toVariantMap();
}

Result<Profile> profileIn(const QJsonObject &root)
{
    const QStringList known{u"format"_s, u"version"_s, u"kind"_s, u"settings"_s, u"limits"_s};
    for (const QString &key : root.keys()) {
        if (!known.contains(key))
            return failure(Text::tr("A profile has no \"%1\".").arg(printable(key)), {},
                           Text::tr("Choose from: %1.").arg(known.join(u", "_s)));
    }
    const QString kind = root[u"kind"].toString().trimmed().toLower();
    if (kind.isEmpty())
        return failure(Text::tr("\"kind\" must name the kind of device."));
    const auto settings = valuesIn(root[u"settings"], u"settings"_s);
    if (!settings)
        return failure(settings.error());
    const auto limits = root.contains(u"limits") ? valuesIn(root[u"limits"], u"limits"_s) : Values();
    return limits.map([&](const Values &given) { return Profile{kind, *settings, given}; });
}

} // namespace

Result<Profile> readProfile(const QByteArray &bytes)
{
    if (bytes.size() > Profile::largestFile)
        return failure(Text::tr("A profile takes at most %1 MiB.").arg(Profile::largestFile >> 20));
    return EditedJson::parse(bytes).and_then([](const EditedJson &json) {
        // The version comes first, because a later one may be built in any way.
        return checkFormat(json.object())
            .and_then([&] { return json.checkStructure(mostLevels, mostKeys); })
            .and_then([&] { return profileIn(json.object()); });
    });
}

QByteArray writeProfile(const Profile &profile)
{
    QJsonObject root{{u"format"_s, formatName},
                     {u"version"_s, Profile::version},
                     {u"kind"_s, profile.kind},
                     {u"settings"_s, QJsonObject::fromVariantMap(profile.settings)}};
    if (!profile.limits.isEmpty())
        root.insert(u"limits", QJsonObject::fromVariantMap(profile.limits));
    return QJsonDocument(root).toJson();
}

Result<Profile> loadProfile(const QString &path)
{
    return readWholeFile(path, Profile::largestFile).and_then([&](const QByteArray &bytes) {
        return readProfile(bytes).map_error([&](const Error &error) {
            return Error{Text::tr("%1 cannot be used as a profile.").arg(QDir::toNativeSeparators(path)),
                         Error{error.seen, error.cause}.text(), error.remedy};
        });
    });
}

Result<Outcome> saveProfile(const QString &path, const QString &kind, const QList<Setting> &settings)
{
    Profile profile{kind};
    QStringList leftOut;
    for (const Setting &setting : settings) {
        if (!setting.secret && setting.value.isValid() && setting.accept(setting.value))
            profile.settings.insert(setting.key, setting.value);
        else
            leftOut += setting.key;
    }
    if (profile.settings.isEmpty())
        return failure(Text::tr("The device has reported no settings, so no profile was written."));
    if (const Profile old = QFileInfo(path).isFile() ? loadProfile(path).value_or(Profile()) : Profile();
        old.kind == kind)
        profile.limits = old.limits;

    QString message = Text::tr("Saved the settings to %1.").arg(QDir::toNativeSeparators(path));
    if (!leftOut.isEmpty())
        message +=
            u' ' + Text::tr("Left out as secret, unreported or not writable: %1.").arg(leftOut.join(u", "_s));
    return writeWholeFile(path, writeProfile(profile)).map([&] { return Outcome{message}; });
}

} // namespace lidarscope
