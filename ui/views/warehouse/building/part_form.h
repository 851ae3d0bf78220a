#pragma once

#include "ui/views/warehouse/building/draft.h"

#include <QWidget>

class QFormLayout;

namespace reslot::ui {

/// The measures and names of what is selected, to be read and typed. With nothing selected they are those of
/// the building, its drawing, and new racks.
class PartForm : public QWidget {
    Q_OBJECT

public:
    explicit PartForm(Draft& draft, QWidget* parent = nullptr);

private:
    /// A value of the draft. `read` gives none while its row does not apply.
    template <class Value>
    struct Property {
        std::function<std::optional<Value>()> read;
        std::function<void(Value, Building&)> write;
    };
    struct Range {
        double least = 0;
        double most = 0;
        int decimals = 2;
        QString unit = {};
    };

    /// It is read from the first selected part of that kind, and written to them all.
    template <class Kind, class Value, class Member>
    Property<Value> ofSelected(Member Kind::*member) const;
    /// It applies while nothing is selected.
    template <class Value, class Find>
    Property<Value> ofBuilding(Find find) const;

    void addPlaceRows();
    void addRackRows();
    void addOtherPartRows();
    void addBuildingRows();
    void addBackdropRows();
    void addNumber(const QString& name, const QString& label, const Range& range,
                   const Property<double>& property);
    void addText(const QString& name, const QString& label, const Property<std::string>& property,
                 const QString& help = {});
    void addSwitch(const QString& name, const QString& label, const Property<bool>& property);
    void addRackButton(const QString& name, const QString& label, void (*change)(Part&));
    /// `refresh` returns whether the row applies.
    void addRow(const QString& name, const QString& label, QWidget* field,
                const std::function<bool()>& refresh);
    const Part* single() const;

    Draft& draft_;
    QFormLayout* form_;
};

} // namespace reslot::ui
