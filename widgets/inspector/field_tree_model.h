#pragma once

#include "protocols/wire/field.h"

#include <QAbstractItemModel>

namespace lidarscope {

/// The fields of the one packet on show.
class FieldTreeModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    using QAbstractItemModel::QAbstractItemModel;

    void setFields(Fields fields);
    /// The index must be valid.
    const Field &field(const QModelIndex &index) const { return *m_nodes[index.internalId()].field; }
    /// The narrowest field that holds the byte at `offset`, or an invalid index.
    QModelIndex indexOfByte(qsizetype offset) const;

    QModelIndex index(int row, int column, const QModelIndex &parent = {}) const override;
    QModelIndex parent(const QModelIndex &child) const override;
    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex & = {}) const override { return 2; }
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    /// The tree in breadth-first order, so that the children of a node stand together. Node 0 is the root.
    struct Node
    {
        const Field *field = nullptr;
        quintptr parent = 0;
        quintptr firstChild = 0;
    };

    QModelIndex indexOfNode(quintptr node) const;

    Field m_root;
    std::vector<Node> m_nodes{{&m_root}};
};

} // namespace lidarscope
