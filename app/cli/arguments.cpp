#include "app/cli/arguments.h"

#include "protocols/devices/address.h"

namespace lidarscope::cli {

Status Arguments::parse(const QStringList &words, const Syntax &syntax)
{
    m_parser.addOptions(syntax.options);
    m_takesProtocol = std::ranges::any_of(syntax.options, [](const QCommandLineOption &option) {
        return option.names() == protocolOption().names();
    });
    if (!m_parser.parse(QStringList{QString()} + words))
        return failure(m_parser.errorText());
    const QStringList given = m_parser.positionalArguments();
    if (given.size() < syntax.fewestWords)
        return failure(Text::tr("An argument is missing."));
    if (given.size() > syntax.mostWords)
        return failure(Text::tr("There are too many arguments."));
    return {};
}

Result<std::optional<double>> Arguments::number(const QString &option, double minimum, double maximum) const
{
    if (!has(option))
        return std::nullopt;
    const Setting range{
        .key = u"--"_s + option, .type = Setting::Type::Decimal, .minimum = minimum, .maximum = maximum};
    return range.accept(value(option)).map([](const QVariant &number) {
        return std::optional(number.toDouble());
    });
}

Result<Source> Arguments::source(qsizetype index) const
{
    return parseSource(words().value(index), m_takesProtocol ? value(u"protocol"_s) : QString());
}

Result<Values> parseAssignments(const QStringList &words)
{
    Values values;
    for (const QString &word : words) {
        const qsizetype sign = word.indexOf(u'=');
        if (sign < 1)
            return failure(Text::tr("\"%1\" is not of the form KEY=VALUE.").arg(printable(word)));
        values.insert(word.first(sign), word.sliced(sign + 1));
    }
    return values;
}

QCommandLineOption jsonOption()
{
    return QCommandLineOption(u"json"_s, Text::tr("Print JSON."));
}

QCommandLineOption yesOption()
{
    return QCommandLineOption(u"yes"_s, Text::tr("Go ahead even if it destroys something or cuts the link."));
}

Status agreesToCutLink(const Arguments &arguments, const QStringList &warnings)
{
    if (warnings.isEmpty() || arguments.has(u"yes"_s))
        return {};
    return failure(warnings.join(u' '), {}, Text::tr("Nothing was changed. Add --yes to go ahead."));
}

QCommandLineOption protocolOption()
{
    return QCommandLineOption(
        u"protocol"_s, Text::tr("The kind of device that a raw dump is from. Without it, the kind is detected."),
        u"KIND"_s);
}

QCommandLineOption durationOption()
{
    return QCommandLineOption(
        u"duration"_s, Text::tr("Read a live device for so many seconds from its first data, not until Ctrl-C."),
        u"S"_s);
}

Result<std::optional<double>> durationOf(const Arguments &arguments)
{
    constexpr double twoWeeks = 14 * 24 * 3600;
    return arguments.number(u"duration"_s, 0, twoWeeks);
}

} // namespace lidarscope::cli
