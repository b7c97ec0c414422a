#include "widgets/forms/action_prompt.h"

#include "widgets/forms/setting_editor.h"
#include "widgets/style/notice.h"
#include "widgets/style/questions.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace lidarscope {
namespace {

using RunAction = std::function<void(const Values &)>;

void confirmAndRun(QWidget *parent, const Action &action, const Values &arguments, const RunAction &run)
{
    const QString warning = action.warningFor(arguments);
    if (warning.isEmpty())
        run(arguments);
    else
        askFirst(parent, action.label, warning, action.label, [run, arguments] { run(arguments); });
}

} // namespace

void promptForAction(QWidget *parent, const Action &action, const Values &given, const RunAction &run)
{
    QList<Setting> open = action.arguments;
    open.removeIf([&](const Setting &argument) { return given.contains(argument.key); });
    if (open.isEmpty()) {
        confirmAndRun(parent, action, given, run);
        return;
    }

    auto *dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(action.label);
    dialog->setMinimumWidth(380);
    auto *form = new QFormLayout(dialog);
    form->addRow(wrappedLabel(action.help, Tone::Muted));
    QList<SettingEditor *> editors;
    for (const Setting &argument : std::as_const(open)) {
        editors.append(new SettingEditor(argument));
        form->addRow(plainLabel(argument.label), editors.last());
    }
    auto *notice = new Notice;
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton *send = primaryButton(Text::tr("Send"));
    send->setObjectName(u"send"_s);
    buttons->addButton(send, QDialogButtonBox::AcceptRole);
    form->addRow(notice);
    form->addRow(buttons);
    send->setDefault(true);

    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [=] {
        Values typed = given;
        for (const SettingEditor *editor : editors) {
            if (editor->value().isValid())
                typed.insert(editor->setting().key, editor->value());
        }
        const auto accepted = acceptArguments(action, typed);
        if (!accepted) {
            notice->say(statusIconFor(Severity::Failure), accepted.error().text());
            return;
        }
        dialog->accept();
        confirmAndRun(parent, action, *accepted, run);
    });
    dialog->open();
}

} // namespace lidarscope
