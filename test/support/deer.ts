/** The red-deer example of Dette and Kiss: IQ1 on weeks 1 to 14, with a prediction wanted at week 21. */
export const DEER = [0.0002865, 0.0002117, 0.0000301];
export const STUDY = [1, 2, 3, 4, 5, 6, 10, 14];
export const WEEKS = Array.from({ length: 14 }, (_, i) => i + 1);

export const deerTimes = (factor: number) => DEER.map((value) => factor * value);
