#include "widgets/inspector/field_tree_model.h"

#include "widgets/style/parts.h"

namespace lidarscope {
namespace {

QString placeOf(const Field &field)
{
    const ByteRange &range = field.range;
    QString place = range.length == 1 ? Text::tr("byte %1").arg(range.offset)
                                      : Text::tr("bytes %1 to %2").arg(range.offset).arg(range.end() - 1);
    if (field.bits.count == 1)
        return Text::tr("%1, bit %2").arg(place).arg(field.bits.first);
    if (field.bits.count > 1)
        return Text::tr("%1, bits %2 to %3")
            .arg(place)
            .arg(field.bits.first)
            .arg(field.bits.first + field.bits.count - 1);
    return place;
}

/// A closed group shows its first values, so that a list of points can be read without opening each.
QString valueText(const Field &field)
{
    constexpr std::size_t mostPreviewed = 4;
    if (field.shape == Field::Shape::Value && !field.value.isValid())
        return Text::tr("%1 B").arg(field.range.length);
    if (field.shape != Field::Shape::Group)
        return field.display();
    QStringList values;
    for (const Field &child : std::span(field.children).first(std::min(field.children.size(), mostPreviewed)))
        values += child.display();
    values.removeAll(QString());
    return values.join(u", "_s);
}

} // namespace

void FieldTreeModel::setFields(Fields fields)
{
    beginResetModel();
    m_root.children = std::move(fields);
    m_nodes = {{&m_root}};
    for (quintptr node = 0; node < m_nodes.size(); ++node) {
        m_nodes[node].firstChild = m_nodes.size();
        for (const Field &child : m_nodes[node].field->children)
            m_nodes.push_back({&child, node});
    }
    endResetModel();
}

QModelIndex FieldTreeModel::indexOfNode(quintptr node) const
{
    return node == 0 ? QModelIndex()
                     : createIndex(static_cast<int>(node - m_nodes[m_nodes[node].parent].firstChild), 0, node);
}

QModelIndex FieldTreeModel::indexOfByte(qsizetype offset) const
{
    quintptr best = 0;
    for (quintptr node = 1; node < m_nodes.size(); ++node) {
        const Field &candidate = *m_nodes[node].field;
        if (candidate.children.empty() && candidate.range.contains(offset) &&
            (best == 0 || candidate.range.length < m_nodes[best].field->range.length))
            best = node;
    }
    return indexOfNode(best);
}

QModelIndex FieldTreeModel::index(int row, int column, const QModelIndex &parent) const
{
    return hasIndex(row, column, parent) ? createIndex(row, column, m_nodes[parent.internalId()].firstChild + row)
                                         : QModelIndex();
}

QModelIndex FieldTreeModel::parent(const QModelIndex &child) const
{
    return indexOfNode(m_nodes[child.internalId()].parent);
}

int FieldTreeModel::rowCount(const QModelIndex &parent) const
{
    return parent.column() > 0 ? 0 : static_cast<int>(m_nodes[parent.internalId()].field->children.size());
}

QVariant FieldTreeModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Field &shown = field(index);
    const QString label = shown.label().isEmpty() ? u"[%1]"_s.arg(index.row()) : shown.label();
    if (role == Qt::DisplayRole)
        return index.column() == 0 ? label : valueText(shown);
    if (role == Qt::ToolTipRole)
        return plainTip(u"%1: %2 (%3)"_s.arg(label, valueText(shown), placeOf(shown)));
    return {};
}

QVariant FieldTreeModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return section == 0 ? tr("Field") : tr("Value");
}

} // namespace lidarscope
