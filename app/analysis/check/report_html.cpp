#include "app/analysis/check/report.h"

namespace lidarscope {
namespace {

constexpr auto pageHead = R"(<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<style>
html { max-width: 52em; margin: auto; padding: 0 1em; }
body { font-family: sans-serif; color: #1f2328; background-color: #ffffff; }
h2 { margin-top: 18px; margin-bottom: 6px; }
table { border-collapse: collapse; margin-bottom: 12px; }
th, td { text-align: left; vertical-align: top; padding: 4px; border-bottom: 1px solid #d0d7de; }
img { max-width: 100%; }
.good { color: #116329; font-weight: bold; }
.warning { color: #7d4e00; font-weight: bold; }
.bad { color: #b3141e; font-weight: bold; }
.muted { color: #57606a; }
</style>
)"_L1;

/// All text enters the page through this.
QString element(QLatin1StringView tag, const QString &text, QLatin1StringView style = {})
{
    const QString attribute = style.isEmpty() ? QString() : u" class=\"%1\""_s.arg(style);
    return u"<%1%2>%3</%1>\n"_s.arg(tag, attribute, printable(text).toHtmlEscaped());
}

struct Cell
{
    QString text;
    QLatin1StringView style;
};

/// A heading and a table, or nothing if it has no rows.
class Section
{
public:
    /// `widths` are those of the columns, in per cent.
    Section(QString title, QList<int> widths) : m_title(std::move(title)), m_widths(std::move(widths)) {}

    void add(const QList<Cell> &cells)
    {
        m_rows += u"<tr>"_s;
        for (qsizetype column = 0; column < cells.size(); ++column)
            m_rows += u"<td width=\"%1%\">%2</td>"_s.arg(
                QString::number(m_widths[column]), element("span"_L1, cells[column].text, cells[column].style));
        m_rows += u"</tr>\n"_s;
    }
    QString html() const
    {
        if (m_rows.isEmpty())
            return {};
        return element("h2"_L1, m_title) + u"<table width=\"100%\">\n"_s + m_rows + u"</table>\n"_s;
    }

private:
    QString m_title;
    QList<int> m_widths;
    QString m_rows;
};

QString criteriaSection(const CheckReport &report)
{
    constexpr std::array styles{"good"_L1, "bad"_L1, "muted"_L1};
    Section section(Text::tr("Criteria"), {18, 18, 64});
    for (const Criterion &criterion : report.criteria)
        section.add({{criterion.label},
                     {verdictName(criterion.verdict), styles[static_cast<std::size_t>(criterion.verdict)]},
                     {criterion.explanation}});
    return section.html();
}

QString findingsSection(const CheckReport &report)
{
    constexpr std::array styles{"muted"_L1, "warning"_L1, "bad"_L1};
    Section section(Text::tr("Findings"), {18, 82});
    for (const Finding &finding : report.findings)
        section.add(
            {{severityName(finding.severity), styles[qToUnderlying(finding.severity)]}, {finding.message.text()}});
    if (report.findings.isEmpty())
        return element("h2"_L1, Text::tr("Findings")) + element("p"_L1, Text::tr("There are none."), "muted"_L1);
    return section.html();
}

QString identitySection(const CheckReport &report)
{
    Section section(Text::tr("Identity"), {36, 64});
    section.add({{Text::tr("Kind")}, {report.kindName}});
    section.add({{Text::tr("Address")}, {report.address}});
    for (const Detail &detail : report.details)
        section.add({{detail.label}, {detail.value}});
    return section.html();
}

QString picturesSection(const CheckReport &report)
{
    if (report.pictures.isEmpty())
        return {};
    // One row, so that a page break cannot part a picture from its caption.
    QString html = u"<table width=\"100%\" style=\"margin-top: 18px\"><tr>\n"_s;
    for (const Picture &picture : report.pictures)
        html +=
            u"<td width=\"50%\"><img width=\"300\" alt=\"%1\" src=\"data:image/png;base64,%2\">%3</td>\n"_s.arg(
                Text::tr("Picture of the scan").toHtmlEscaped(), QString::fromLatin1(picture.png.toBase64()),
                element("p"_L1, picture.caption, "muted"_L1));
    return html + u"</tr></table>\n"_s;
}

QString settingsSection(const CheckReport &report)
{
    Section section(Text::tr("Settings"), {36, 32, 32});
    for (const Setting &setting : report.settings) {
        Cell remark;
        for (const ComparedSetting &row : report.comparison) {
            if (row.setting.key == setting.key)
                remark = row.isSettled()
                             ? Cell{Text::tr("As in the profile"), "muted"_L1}
                             : Cell{Text::tr("The profile has %1").arg(setting.display(row.wanted)), "bad"_L1};
        }
        section.add({{fullLabel(setting)}, {setting.display(setting.value)}, remark});
    }
    return section.html();
}

QString readingsSection(const CheckReport &report)
{
    Section section(Text::tr("Last readings"), {36, 64});
    for (const Reading &reading : report.readings)
        section.add({{reading.label}, {reading.display()}});
    return section.html();
}

} // namespace

QString toHtml(const CheckReport &report)
{
    const QString title = Text::tr("Commissioning check: %1").arg(report.kindName);
    const QString circumstances =
        Text::tr("Lidarscope %1 watched it for %2 s, at %3 UTC.")
            .arg(QCoreApplication::applicationVersion(), QString::number(report.duration.count(), 'f', 1),
                 report.time.toUTC().toString(u"yyyy-MM-dd HH:mm:ss"));
    return u"<!DOCTYPE html>\n<html>\n<head>\n"_s + pageHead + element("title"_L1, title) +
           u"</head>\n<body>\n"_s + element("h1"_L1, title) +
           element("h3"_L1, report.conclusion(), report.hasPassed() ? "good"_L1 : "bad"_L1) +
           element("p"_L1, circumstances, "muted"_L1) + criteriaSection(report) + picturesSection(report) +
           findingsSection(report) + identitySection(report) + settingsSection(report) + readingsSection(report) +
           u"</body>\n</html>\n"_s;
}

} // namespace lidarscope
