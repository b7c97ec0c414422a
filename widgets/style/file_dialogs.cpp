#include "widgets/style/file_dialogs.h"

#include "protocols/base/text.h"

#include <QDateTime>
#include <QFileDialog>

namespace lidarscope {
namespace {

QFileDialog *makeFileDialog(QWidget *parent, const QString &title, const QList<FileType> &types,
                            const PathHandler &chosen)
{
    auto *dialog = new QFileDialog(parent, title);
    dialog->setObjectName(u"file.dialog"_s);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QStringList filters;
    for (const FileType &type : types)
        filters += u"%1 (*%2)"_s.arg(type.name, type.extension);
    if (!filters.isEmpty())
        dialog->setNameFilters(filters);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    return dialog;
}

} // namespace

void askWhereToSave(QWidget *parent, const QString &title, const QList<FileType> &types, const QString &suggestion,
                    const PathHandler &chosen)
{
    QFileDialog *dialog = makeFileDialog(parent, title, types, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    const QString extension = types.value(0).extension;
    dialog->setDefaultSuffix(extension);
    dialog->selectFile(suggestion + extension);
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog, types](const QString &filter) {
        dialog->setDefaultSuffix(types.value(dialog->nameFilters().indexOf(filter)).extension);
    });
    dialog->open();
}

void askWhatToOpen(QWidget *parent, const QString &title, const QList<FileType> &types, const PathHandler &chosen)
{
    QFileDialog *dialog = makeFileDialog(parent, title, types, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

QString datedName(const QString &stem)
{
    return u"%1-%2"_s.arg(stem, QDateTime::currentDateTime().toString(u"yyyyMMdd-HHmmss"));
}

} // namespace lidarscope
