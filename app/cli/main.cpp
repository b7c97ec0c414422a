#include "app/cli/commands.h"
#include "app/cli/process.h"
#include "app/language/language.h"
#include "app/process/error_output.h"
#include "protocols/devices/detector.h"
#include "protocols/devices/kinds.h"

namespace lidarscope::cli {
namespace {

QList<Command> commands()
{
    return {infoCommand(),  decodeCommand(),   exportCommand(), recordCommand(),  configCommand(), doCommand(),
            checkCommand(), discoverCommand(), wifiCommand(),   emulateCommand(), eventsCommand()};
}

QString formsOf(const Command &command)
{
    QStringList lines;
    for (const QString &form : command.forms)
        lines += u"  lidarscope-cli %1 %2"_s.arg(command.name, form);
    return lines.join(u'\n');
}

QString helpFor(const Command &command)
{
    QStringList lines{command.summary, {}, formsOf(command), {}};
    for (const QCommandLineOption &option : command.syntax.options) {
        QStringList spellings;
        for (const QString &name : option.names())
            spellings += (name.size() == 1 ? u"-"_s : u"--"_s) + name;
        lines += u"  %1 %2"_s.arg(u"%1 %2"_s.arg(spellings.join(u", "_s), option.valueName()).leftJustified(22),
                                  option.description());
    }
    return lines.join(u'\n');
}

QString overview()
{
    QStringList lines{Text::tr("Usage: lidarscope-cli COMMAND [ARGUMENTS]"), {}};
    for (const Command &command : commands())
        lines += u"  %1%2"_s.arg(command.name.leftJustified(10), command.summary);
    lines << QString() << Text::tr("A SOURCE is a file, or one of:");
    for (const DeviceKind &kind : deviceKinds()) {
        QStringList forms{u"demo:"_s + kind.id};
        if (!kind.baudRates.isEmpty())
            forms += kind.id + u":PORT[?baud=RATE]"_s;
        for (const NetworkAccess &access : kind.network)
            forms += access.scheme +
                     (access.defaultPort != 0 || access.findsPort ? u"://HOST[:PORT]"_s : u"://HOST:PORT"_s);
        lines += u"  "_s + forms.join(u"  "_s);
    }
    lines += u"  %1:PORT[?baud=RATE]"_s.arg(autoKind);
    lines << QString() << Text::tr("lidarscope-cli COMMAND --help tells more.")
          << Text::tr("--language CODE before the command translates its messages: %1.").arg(languageCodes())
          << Text::tr("--verbose prints a log on standard error.");
    return lines.join(u'\n');
}

bool asksForHelp(const QString &word)
{
    return word == u"--help" || word == u"-h";
}

Exit dispatch(QStringList words)
{
    if (words.isEmpty())
        return misuse({overview()});
    const QString name = words.takeFirst();
    if (asksForHelp(name) || name == u"help") {
        printLine(overview());
        return Exit::Done;
    }
    if (name == u"--version") {
        printLine(u"lidarscope-cli "_s + QCoreApplication::applicationVersion());
        return Exit::Done;
    }
    const QList<Command> known = commands();
    const auto command = std::ranges::find(known, name, &Command::name);
    if (command == known.end())
        return misuse({Text::tr("There is no command \"%1\".").arg(printable(name)) + u"\n\n"_s + overview()});
    if (std::ranges::any_of(words, asksForHelp)) {
        printLine(helpFor(*command));
        return Exit::Done;
    }
    Arguments arguments;
    if (const Status parsed = arguments.parse(words, command->syntax); !parsed)
        return misuse({parsed.error().text() + u'\n' + formsOf(*command)});
    return command->run(arguments);
}

/// Scripts read what this program prints, so it never follows the system's language, and JSON is always English.
Result<Language> takeLanguage(QStringList &words)
{
    if (words.value(0) != u"--language")
        return english;
    const auto language = parseLanguage(words.value(1));
    words = words.mid(2);
    return language && (words.contains(u"--json") || words.value(0) == u"events") ? english : language;
}

} // namespace
} // namespace lidarscope::cli

int main(int argc, char **argv)
{
    using namespace lidarscope;
    cli::prepareProcess();
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationVersion(u"" QT_STRINGIFY(LIDARSCOPE_VERSION) ""_s);
    // Scripts read what this program prints, so numbers never follow the locale.
    QLocale::setDefault(QLocale::c());
    QStringList words = QCoreApplication::arguments().sliced(1);
    installLogging(words.removeAll(u"--verbose"_s) > 0);
    const auto language = cli::takeLanguage(words);
    const Translation translation(language.value_or(english));
    cli::Exit status = language ? cli::dispatch(words) : cli::misuse(language.error());
    // A reader that has seen enough, as `head` has, is no fault.
    if (!cli::flushOutput() && !cli::outputIsPipe())
        status = cli::fault({Text::tr("The output could not be written whole.")});
    finishErrorLines();
    return static_cast<int>(status);
}
