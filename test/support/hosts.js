/* global excel, univerAPI */
// A test's handle on the cells of each host.

export function builtInHost(getPage) {
  const onRange = (action) => (sheet, address, value) =>
    getPage().evaluate(
      `(${action})(univerAPI.getActiveWorkbook().getSheetByName(${JSON.stringify(sheet)}), "${address}", ${JSON.stringify(value)})`,
    );
  return {
    values: onRange((sheet, address) => sheet.getRange(address).getRawValues()),
    select: onRange(
      (sheet, address) =>
        void univerAPI.getActiveWorkbook().setActiveSheet(sheet).getRange(address).activate(),
    ),
    type: onRange((sheet, address, value) => void sheet.getRange(address).setValue(value)),
  };
}

export function excelHost(getPage) {
  const onRange = (action) => (sheet, address, value) =>
    getPage().evaluate(action, [`'${sheet}'!${address}`, value]);
  return {
    values: onRange(([address]) => excel.values(address)),
    select: onRange(([address]) => excel.select(address)),
    type: onRange(([address, value]) => excel.type(address, [[value]])),
  };
}
