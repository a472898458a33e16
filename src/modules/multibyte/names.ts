/** The modules behind the East Asian encodings, by name. */
import { loadNow } from "../../runtime/chunks.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";

const chunk = (): typeof import("./modules.ts") => loadNow(import("./modules.ts"));

export const multibyteModules: Readonly<Record<string, () => NativeModule>> = {
  _multibytecodec: () => chunk().multibyteCodecModule,
  _codecs_cn: () => chunk().regionModule("cn", ["gb2312", "gbk", "gb18030", "hz"]),
  _codecs_tw: () => chunk().regionModule("tw", ["big5", "cp950"]),
  _codecs_jp: () => chunk().regionModule("jp", ["shift_jis", "cp932", "euc_jp"]),
  _codecs_iso2022: () => chunk().iso2022Module(),
  _codecs_kr: () => chunk().regionModule("kr", ["euc_kr", "cp949", "johab"]),
};
