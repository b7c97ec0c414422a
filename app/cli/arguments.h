#pragma once

#include "protocols/model/controls.h"
#include "protocols/model/source.h"

#include <QCommandLineParser>

namespace lidarscope::cli {

/// The words after a command's name, checked against what that command takes.
class Arguments
{
public:
    struct Syntax
    {
        QList<QCommandLineOption> options;
        qsizetype fewestWords = 1;
        qsizetype mostWords = 1;
    };
    static constexpr qsizetype any = 1000;

    Status parse(const QStringList &words, const Syntax &syntax);

    /// Those that are no options.
    QStringList words() const { return m_parser.positionalArguments(); }
    bool has(const QString &option) const { return m_parser.isSet(option); }
    QString value(const QString &option) const { return m_parser.value(option); }
    QStringList values(const QString &option) const { return m_parser.values(option); }
    /// Empty if the option is not given.
    Result<std::optional<double>> number(const QString &option, double minimum, double maximum) const;
    /// The word at `index` as a source, with the kind that --protocol names.
    Result<Source> source(qsizetype index) const;

private:
    QCommandLineParser m_parser;
    bool m_takesProtocol = false;
};

/// Reads words of the form KEY=VALUE.
Result<Values> parseAssignments(const QStringList &words);

// Options that several commands take.
QCommandLineOption jsonOption();
QCommandLineOption yesOption();
/// Fails if there are `warnings` and no --yes.
Status agreesToCutLink(const Arguments &arguments, const QStringList &warnings);
QCommandLineOption protocolOption();
QCommandLineOption durationOption();
Result<std::optional<double>> durationOf(const Arguments &arguments);

} // namespace lidarscope::cli
