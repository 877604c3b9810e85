@param String a
@param String b
@param String c
@param String d
${a} ${b} ${c} ${d}
