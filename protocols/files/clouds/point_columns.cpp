#include "protocols/files/clouds/point_columns.h"

#include <QRegularExpression>

namespace lidarscope {
namespace {

/// No name that means anything is longer, and the pattern below takes quadratic time.
constexpr qsizetype longestColumnName = 64;

struct ColumnName
{
    QString word;
    QString unit;
};

ColumnName parseColumnName(const QString &name)
{
    static const QRegularExpression pattern(
        uR"(^[#/\s]*(.*?)\s*(?:[(\[]\s*(.*?)\s*[)\]]|[_ /](m|cm|mm|km|ft))?$)"_s);
    const QRegularExpressionMatch match = pattern.match(name.left(longestColumnName).toLower());
    return {match.captured(1), match.captured(2) + match.captured(3)};
}

QStringList columnWords(const QStringList &names)
{
    QStringList words;
    for (const QString &name : names)
        words += name.size() > 1 ? parseColumnName(name).word : name.toLower();
    return words;
}

/// The columns with the first of the space-separated `spellings` that any has.
QList<std::size_t> columnsCalled(const QStringList &words, const QString &spellings)
{
    QList<std::size_t> found;
    for (const QString &spelling : spellings.split(u' ')) {
        for (qsizetype index = 0; index < words.size(); ++index) {
            if (words[index] == spelling)
                found += index;
        }
        if (!found.isEmpty())
            break;
    }
    return found;
}

std::array<QList<std::size_t>, 3> axisColumns(const QStringList &words)
{
    return {columnsCalled(words, u"x easting east"_s), columnsCalled(words, u"y northing north"_s),
            columnsCalled(words, u"z elevation height altitude"_s)};
}

} // namespace

int PointColumns::axesAmong(const QStringList &names)
{
    return static_cast<int>(std::ranges::count_if(axisColumns(columnWords(names)),
                                                  [](const auto &found) { return !found.isEmpty(); }));
}

Result<PointColumns> PointColumns::named(const QStringList &names)
{
    static const QMap<QString, double> units{{{}, 1},         {u"m"_s, 1},      {u"metres"_s, 1}, {u"meters"_s, 1},
                                             {u"cm"_s, 0.01}, {u"mm"_s, 0.001}, {u"km"_s, 1000}};
    PointColumns columns;
    const QStringList words = columnWords(names);
    const auto axes = axisColumns(words);
    for (std::size_t axis = 0; axis < axes.size(); ++axis) {
        if (axes[axis].size() != 1)
            return failure(Text::tr("It needs one column each named x, y and z, and has: %1.")
                               .arg(printable(names.join(u", "_s).left(200))));
        columns.position[axis] = axes[axis].first();
        const QString &name = names[static_cast<qsizetype>(columns.position[axis])];
        columns.unit[axis] = units.value(parseColumnName(name).unit);
        if (columns.unit[axis] == 0)
            return failure(
                Text::tr("The unit of \"%1\" is none of m, cm, mm and km.").arg(printable(name.left(40))));
    }
    const auto first = [&](const QString &spellings) -> std::optional<std::size_t> {
        const QList<std::size_t> found = columnsCalled(words, spellings);
        return found.isEmpty() ? std::nullopt : std::optional(found.first());
    };
    columns.intensity = first(u"intensity scalar_intensity i reflectivity reflectance"_s);
    const auto red = first(u"red r diffuse_red"_s);
    const auto green = first(u"green g diffuse_green"_s);
    const auto blue = first(u"blue b diffuse_blue"_s);
    if (red && green && blue)
        columns.colour = {*red, *green, *blue};
    else
        columns.packedColour = first(u"rgb rgba"_s);
    return columns;
}

Result<PointColumns> columnsOf(const QList<PointField> &fields)
{
    QStringList names;
    for (const PointField &field : fields)
        names += field.name.left(longestColumnName) + (field.type ? QString() : u"?"_s);
    auto columns = PointColumns::named(names);
    if (columns && columns->packedColour && fields[static_cast<qsizetype>(*columns->packedColour)].size != 4)
        columns->packedColour.reset();
    return columns;
}

double colourScaleOf(ScalarType type)
{
    if (type == ScalarType::Float32 || type == ScalarType::Float64)
        return 255;
    return type == ScalarType::UInt16 ? 1.0 / 257 : 1;
}

} // namespace lidarscope
