#include "widgets/style/questions.h"

#include "widgets/style/icons.h"

#include <QMessageBox>
#include <QPushButton>

namespace lidarscope {

void askFirst(QWidget *parent, const QString &title, const QString &warning, const QString &verb,
              std::function<void()> confirmed)
{
    auto *box = new QMessageBox(QMessageBox::Warning, title, warning, QMessageBox::Cancel, parent);
    box->setTextFormat(Qt::PlainText);
    box->setIconPixmap(statusIconFor(Severity::Warning).toIcon().pixmap(40));
    box->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton *agree = box->addButton(verb, QMessageBox::AcceptRole);
    agree->setObjectName(u"confirm"_s);
    box->setDefaultButton(QMessageBox::Cancel);
    QObject::connect(agree, &QPushButton::clicked, parent, std::move(confirmed));
    box->open();
}

void askBeforeCuttingLink(QWidget *parent, const QStringList &warnings, std::function<void()> apply)
{
    if (warnings.isEmpty())
        apply();
    else
        askFirst(parent, Text::tr("This cuts the link"), warnings.join(u"\n\n"_s), Text::tr("Apply anyway"),
                 std::move(apply));
}

} // namespace lidarscope
