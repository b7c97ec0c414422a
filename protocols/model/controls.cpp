#include "protocols/model/controls.h"

#include "protocols/model/device_status.h"

#include <cmath>

namespace lidarscope {
namespace {

std::optional<bool> switchValue(const QString &text)
{
    if (QStringList{u"true"_s, u"on"_s, u"yes"_s, u"1"_s}.contains(text, Qt::CaseInsensitive))
        return true;
    if (QStringList{u"false"_s, u"off"_s, u"no"_s, u"0"_s}.contains(text, Qt::CaseInsensitive))
        return false;
    return std::nullopt;
}

Result<QVariant> acceptNumber(const Setting &setting, const QString &text)
{
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    const bool whole = setting.type == Setting::Type::Integer;
    if (isNumber && number >= setting.minimum && number <= setting.maximum &&
        (!whole || number == std::floor(number)))
        return whole ? QVariant(static_cast<qint64>(number)) : QVariant(number);
    const QString expected =
        whole ? Text::tr("It takes a whole number from %1 to %2.") : Text::tr("It takes a number from %1 to %2.");
    return failure(expected.arg(setting.minimum, 0, 'g', 15).arg(setting.maximum, 0, 'g', 15));
}

Result<QVariant> acceptChoice(const Setting &setting, const QString &text)
{
    QStringList offered;
    for (const Choice &choice : setting.choices) {
        const QString value = choice.value.toString();
        if (text.compare(value, Qt::CaseInsensitive) == 0 || text.compare(choice.label, Qt::CaseInsensitive) == 0)
            return choice.value;
        offered += choice.label.startsWith(value) ? value : u"%1 (%2)"_s.arg(value, choice.label);
    }
    return failure(Text::tr("It takes one of: %1.").arg(offered.join(u", "_s)));
}

Result<QVariant> convert(const Setting &setting, const QString &text)
{
    switch (setting.type) {
    case Setting::Type::Switch:
        if (const auto on = switchValue(text.trimmed()))
            return QVariant(*on);
        return failure(Text::tr("It takes true or false."));
    case Setting::Type::Integer:
    case Setting::Type::Decimal: return acceptNumber(setting, text);
    case Setting::Type::Choice: return acceptChoice(setting, text.trimmed());
    case Setting::Type::Text: break;
    }
    if (setting.maximum > 0 && static_cast<double>(text.size()) > setting.maximum)
        return failure(Text::tr("It takes at most %1 characters.").arg(setting.maximum));
    return QVariant(text);
}

} // namespace

Result<QVariant> Setting::accept(const QVariant &input) const
{
    if (!unavailable.isEmpty())
        return failure(Text::tr("%1 cannot be changed.").arg(key), unavailable);
    auto converted = convert(*this, input.toString());
    if (!converted && secret)
        return failure(Text::tr("%1 cannot be that.").arg(key), converted.error().seen);
    if (!converted)
        return failure(Text::tr("%1 cannot be \"%2\".").arg(key, printable(input.toString())),
                       converted.error().seen);
    return converted;
}

QString Setting::display(const QVariant &shown) const
{
    if (!shown.isValid())
        return Text::tr("unknown");
    if (type == Type::Switch)
        return shown.toBool() ? Text::tr("on") : Text::tr("off");
    const auto choice = std::ranges::find(choices, shown, &Choice::value);
    const QString text = printable(choice == choices.end() ? shown.toString() : choice->label);
    return withUnit(text, unit);
}

QString Action::warningFor(const Values &given) const
{
    for (const auto &[name, value] : warnsOnlyWith.asKeyValueRange()) {
        if (given.value(name) != value)
            return {};
    }
    return warning;
}

Result<Values> acceptValues(const QList<Setting> &settings, const Values &input)
{
    Values accepted;
    for (const auto &[key, value] : input.asKeyValueRange()) {
        const Setting *setting = findByKey(settings, key);
        if (!setting) {
            QStringList keys;
            for (const Setting &known : settings)
                keys += known.key;
            return failure(Text::tr("There is no \"%1\" here.").arg(printable(key)), {},
                           keys.isEmpty() ? QString() : Text::tr("Choose from: %1.").arg(keys.join(u", "_s)));
        }
        const auto converted = setting->accept(value);
        if (!converted)
            return failure(converted.error());
        accepted.insert(key, *converted);
    }
    return accepted;
}

Result<Values> acceptArguments(const Action &action, const Values &input)
{
    auto accepted = acceptValues(action.arguments, input);
    if (!accepted)
        return accepted;
    for (const Setting &argument : action.arguments) {
        if (accepted->contains(argument.key))
            continue;
        if (!argument.value.isValid())
            return failure(Text::tr("%1 needs a value for %2.").arg(action.key, argument.key));
        accepted->insert(argument.key, argument.value);
    }
    return accepted;
}

QStringList linkWarnings(const QList<Setting> &settings, const Values &changes)
{
    QStringList warnings;
    for (const Setting &setting : settings) {
        if (!setting.linkWarning.isEmpty() && changes.value(setting.key, setting.value) != setting.value)
            warnings += setting.linkWarning;
    }
    return warnings;
}

Error withApplied(Error error, const QStringList &written)
{
    if (!written.isEmpty())
        error.remedy =
            (error.remedy + u' ' + Text::tr("Applied before that: %1.").arg(written.join(u", "_s))).trimmed();
    return error;
}

} // namespace lidarscope
