export interface Student {
  /** Always text: leading zeros count. */
  readonly id: string;
  readonly name: string;
  readonly email?: string;
  readonly login?: string;
  readonly largePrint?: boolean;
}
